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

/** The input reaches the template as JSON and is never evaluated, so no text can run as Typst code. */
function typeset(template: string, input: object, pictures: PictureFiles, at: Instant): Uint8Array {
  sharedCompiler ??= NodeCompiler.create({ workspace: TEMPLATES, fontArgs: [{ fontPaths: fontFolders() }] });
  const compiler = sharedCompiler;

  try {
    for (const [name, bytes] of pictures.files()) compiler.mapShadow(`${TEMPLATES}/${name}`, bytes);

    const compiled = compiler.compile({
      mainFilePath: `${TEMPLATES}/${template}`,
      inputs: { json: JSON.stringify(input, wellFormed) },
    });
    if (!compiled.result) {
      const faults: { message: string }[] = compiled.takeError()?.shortDiagnostics ?? [];
      throw new Error(faults.map(({ message }) => message).join('; '));
    }

    return compiler.pdf(compiled.result, { creationTimestamp: Math.floor(Date.parse(at) / 1000) });
  } finally {
    // Without both, memory grows by about 2 MB a document.
    compiler.resetShadow();
    compiler.evictCache(0);
  }
}

/** Typst's JSON reader rejects half of a surrogate pair. */
function wellFormed(_key: string, value: unknown): unknown {
  return typeof value === 'string' ? value.toWellFormed() : value;
}
