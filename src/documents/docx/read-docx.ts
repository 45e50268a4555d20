import { type Element, XMLSerializer } from '@xmldom/xmldom';
import { zipSync } from 'fflate';
import mammoth from 'mammoth';
import { type Refusal, refuse } from '../../domain/refusal.js';
import { readMarkup } from '../html/read-html.js';
import type { Block } from '../tree.js';
import { type Parts, unpack } from './archive.js';
import { ListNumbers } from './list-numbers.js';
import { ParagraphStyles } from './paragraph-styles.js';
import { BodyPreparer, WIDTH_IN_DESCRIPTION } from './prepare-body.js';
import { parseXml } from './xml.js';

export const LARGEST_DOCX_BYTES = 10 * 1024 * 1024;
const LARGEST_PICTURES_BYTES = 8 * 1024 * 1024;

/** The container of Word 97 files, and of a DOCX that has a password. */
const COMPOUND_FILE = 'd0cf11e0';
const NO_BYTES = Buffer.alloc(0);
const TEXT_PART = /^word\/(document\d*|footnotes|endnotes)\.xml$/;

/**
 * Reads a Word file as it looks with its tracked changes accepted. A long one takes seconds of CPU, so a
 * server calls `press.readDocx`, which runs this on the press's thread.
 */
export async function readDocx(bytes: Uint8Array, field: string): Promise<Block[] | Refusal> {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (file.toString('hex', 0, 4) === COMPOUND_FILE) {
    const message = `${field} is an old .doc file or has a password. Save it as a .docx without one.`;
    return refuse('invalid', 'docx_unsupported', message, field);
  }

  try {
    const parts = file.length > LARGEST_DOCX_BYTES ? 'too large' : await unpack(file);
    const html = parts === 'too large' ? undefined : await toHtml(parts);
    if (html !== undefined) return readMarkup(html, field);

    const message = `${field} is larger than 10 MB, or holds more than 8 MB of markup or of pictures. Upload it as a PDF.`;
    return refuse('too_large', 'document_too_large', message, field);
  } catch {
    return refuse(
      'invalid',
      'docx_broken',
      `${field} is not a Word file, or is damaged. Save it again as a .docx.`,
      field,
    );
  }
}

/** Nothing if the pictures are too large. One picture can be placed any number of times, so each use counts. */
async function toHtml(parts: Parts): Promise<string | undefined> {
  const styleMap = prepareParts(parts);
  let pictureBytes = 0;

  const convertImage = mammoth.images.imgElement(async (image) => {
    // Reading fails for a picture that is only linked. Without bytes, it leaves a note in the text.
    const bytes =
      pictureBytes > LARGEST_PICTURES_BYTES ? NO_BYTES : await image.readAsBuffer().catch(() => NO_BYTES);
    pictureBytes += bytes.length;

    const description = 'altText' in image && typeof image.altText === 'string' ? image.altText : '';
    return {
      src: `data:;base64,${bytes.toString('base64')}`,
      alt: description.replace(WIDTH_IN_DESCRIPTION, ''),
      width: WIDTH_IN_DESCRIPTION.exec(description)?.[1] ?? '',
    };
  });

  // Packed anew, so that mammoth sees only the parts that were measured.
  const buffer = Buffer.from(zipSync(Object.fromEntries(parts), { level: 0 }));
  const options = { styleMap, convertImage, includeEmbeddedStyleMap: false, externalFileAccess: false };
  const { value } = await mammoth.convertToHtml({ buffer }, options);

  return pictureBytes > LARGEST_PICTURES_BYTES
    ? undefined
    : value.replace(/ <a href="#(foot|end)note-ref-\d+">↑<\/a>/g, '');
}

/** Rewrites the parts that hold text, and returns the style map that goes with them. */
function prepareParts(parts: Parts): string[] {
  const rootOf = (name: string): Element | undefined => {
    const part = parts.get(name);
    return (part && parseXml(part).documentElement) ?? undefined;
  };

  const styles = new ParagraphStyles(rootOf('word/styles.xml'));
  const preparer = new BodyPreparer(styles, new ListNumbers(rootOf('word/numbering.xml'), styles));

  for (const [name, part] of [...parts].sort(([one], [other]) => one.localeCompare(other))) {
    if (!TEXT_PART.test(name)) continue;

    const xml = parseXml(part);
    preparer.prepare(xml);
    parts.set(name, Buffer.from(new XMLSerializer().serializeToString(xml)));
  }
  return preparer.styleMap();
}
