import { type Refusal, Refused, refuse } from '../../domain/refusal.js';
import type { Block } from '../tree.js';
import { checkExtent } from './extent.js';
import { parseHtml } from './parse-html.js';
import { toBlocks } from './to-blocks.js';

export const LARGEST_HTML_BYTES = 2 * 1024 * 1024;

/** Maps HTML to the document tree. Only what the tree can hold survives, and nothing is ever fetched. */
export function readHtml(html: string, field: string): Block[] | Refusal {
  return Buffer.byteLength(html) > LARGEST_HTML_BYTES ? refuseAsTooLarge(field) : readMarkup(html, field);
}

/** For HTML that was made from another format, whose reader has applied its own limit of size. */
export function readMarkup(html: string, field: string): Block[] | Refusal {
  try {
    const blocks = toBlocks(parseHtml(html, field), field);
    checkExtent(blocks, field);
    if (blocks.some(({ type }) => type !== 'pageBreak' && type !== 'rule')) return blocks;

    return refuse('invalid', 'empty_document', `${field} has no text or picture to show.`, field);
  } catch (error) {
    if (error instanceof Refused) return error.refusal;
    throw error;
  }
}

export function refuseAsTooLarge(field: string): Refusal {
  const message = `${field} is larger than 2 MB. Scale its pictures down, or upload it as a PDF.`;
  return refuse('too_large', 'document_too_large', message, field);
}
