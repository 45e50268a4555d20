import { buffer } from 'node:stream/consumers';
import yauzl, { type Entry } from 'yauzl';

export type Parts = Map<string, Buffer>;

const MOST_PARTS = 2000;
const LARGEST_XML_BYTES = 8 * 1024 * 1024;
const LARGEST_UNPACKED_BYTES = 40 * 1024 * 1024;

/** Fonts, macros and embedded files are never read, and can be far larger than the text. */
const UNUSED_PART = /\/$|\.(odttf|ttf|bin)$|\/embeddings\//i;

/**
 * The files in a DOCX, or `too large` before any is unpacked. The sizes that the archive states can be
 * trusted, because yauzl fails as soon as an entry yields more than it stated. Throws on a damaged archive.
 */
export async function unpack(file: Buffer): Promise<Parts | 'too large'> {
  const zip = await yauzl.fromBufferPromise(file, { validateEntrySizes: true });
  if (zip.entryCount > MOST_PARTS) return 'too large';

  const entries: Entry[] = [];
  for await (const entry of zip.eachEntry()) {
    if (!UNUSED_PART.test(entry.fileName)) entries.push(entry);
  }

  const markup = entries.filter(
    ({ fileName }) => !/\.(png|jpe?g|gif|bmp|tiff?|emf|wmf|svg|wdp)$/i.test(fileName),
  );
  if (totalSize(markup) > LARGEST_XML_BYTES || totalSize(entries) > LARGEST_UNPACKED_BYTES)
    return 'too large';

  const parts: Parts = new Map();
  for (const entry of entries)
    parts.set(entry.fileName, await buffer(await zip.openReadStreamPromise(entry)));
  return parts;
}

function totalSize(entries: Entry[]): number {
  return entries.reduce((sum, { uncompressedSize }) => sum + uncompressedSize, 0);
}
