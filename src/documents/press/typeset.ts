import { NodeCompiler } from '@myriaddreamin/typst-ts-node-compiler';
import type { Instant } from '../../domain/time.js';
import { packageFile } from '../../package-files.js';
import type { Document } from '../tree.js';
import { fontFolders } from './fonts.js';
import { documentInput, PictureFiles, type StampSheet, stampsInput } from './typst-input.js';

const TEMPLATES = packageFile('assets', 'pdf');

let sharedCompiler: NodeCompiler | undefined;

export function typesetDocument(document: Document, at: Instant): Uint8Array {
  const pictures = new PictureFiles();
  return typeset('document.typ', documentInput(document, pictures), pictures, at);
}

export function typesetStamps(sheets: StampSheet[], at: Instant): Uint8Array {
  const pictures = new PictureFiles();
  return typeset('stamps.typ', stampsInput(sheets, pictures), pictures, at);
}

function typeset(template: string, input: object, pictures: PictureFiles, at: Instant): Uint8Array {
  sharedCompiler ??= NodeCompiler.create({ workspace: TEMPLATES, fontArgs: [{ fontPaths: fontFolders() }] });
  const compiler = sharedCompiler;
  const files = pictures.files();

  try {
    for (const [name, bytes] of files) compiler.mapShadow(`${TEMPLATES}/${name}`, bytes);
    return compile(compiler, template, { ...input, unreadable: [] }, at);
  } catch (error) {
    // Pictures are checked when they arrive, but not by Typst's own decoder. Should it disagree, a note
    // in the picture's place is better than a signed document that can never be finished.
    const unreadable = files.map(([name]) => name).filter((name) => !isReadable(compiler, name, at));
    if (unreadable.length === 0) throw error;
    return compile(compiler, template, { ...input, unreadable }, at);
  } finally {
    // Without both, memory grows by about 2 MB a document.
    compiler.resetShadow();
    compiler.evictCache(0);
  }
}

/** The input reaches the template as JSON and is never evaluated, so no text can run as Typst code. */
function compile(compiler: NodeCompiler, template: string, input: object, at: Instant): Uint8Array {
  const compiled = compiler.compile({
    mainFilePath: `${TEMPLATES}/${template}`,
    inputs: { json: JSON.stringify(input, wellFormed) },
  });

  const pages = compiled.result;
  if (!pages) {
    const faults: { message: string }[] = compiled.takeError()?.shortDiagnostics ?? [];
    throw new Error(faults.map(({ message }) => message).join('; '));
  }
  return compiler.pdf(pages, { creationTimestamp: Math.floor(Date.parse(at) / 1000) });
}

function isReadable(compiler: NodeCompiler, file: string, at: Instant): boolean {
  try {
    compile(compiler, 'one-picture.typ', { file }, at);
    return true;
  } catch {
    return false;
  }
}

/** Typst's JSON reader rejects half of a surrogate pair. */
function wellFormed(_key: string, value: unknown): unknown {
  return typeof value === 'string' ? value.toWellFormed() : value;
}
