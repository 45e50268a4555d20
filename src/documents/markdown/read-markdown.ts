import MarkdownIt from 'markdown-it';
import { type Refusal, refuse } from '../../domain/refusal.js';
import { LARGEST_HTML_BYTES, readMarkup, refuseAsTooLarge } from '../html/read-html.js';
import type { Block } from '../tree.js';

// No typographer: it would turn the "(c)" of a contract's third item into "©".
const markdown = new MarkdownIt({ html: true, typographer: false });

/** Reads CommonMark with tables and strike-through. For a file, pass its bytes through `decodeText` first. */
export function readMarkdown(text: string, field: string): Block[] | Refusal {
  if (Buffer.byteLength(text) > LARGEST_HTML_BYTES) return refuseAsTooLarge(field);
  if (text.includes('\0')) return refuse('invalid', 'not_text', `${field} is not a text file.`, field);

  return readMarkup(markdown.render(text.replace(/^\ufeff/, '')), field);
}
