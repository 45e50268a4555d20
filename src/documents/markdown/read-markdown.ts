import MarkdownIt from 'markdown-it';
import { type Refusal, refuse } from '../../domain/refusal.js';
import { LARGEST_HTML_BYTES, readMarkup, refuseAsTooLarge } from '../html/read-html.js';
import type { Block } from '../tree.js';

/** Pictures aside. Text that is all punctuation costs markdown-it several seconds a megabyte. */
const MOST_CHARACTERS = 500_000;

/** markdown-it silently drops whatever lies deeper. */
const DEEPEST_NESTING = 100;

/** The tags that people write in Markdown. Anything else in angle brackets is a placeholder: `<Client Name>`. */
const HTML_TAGS = new Set(
  `a abbr b blockquote br caption center cite code col colgroup dd del details div dl dt em figcaption figure font
   h1 h2 h3 h4 h5 h6 hr i iframe img input ins kbd li mark ol p pre s script section small span strike strong
   style sub summary sup table tbody td tfoot th thead tr u ul`.split(/\s+/),
);

// No typographer: it would turn the "(c)" of a contract's third item into "©".
const markdown = new MarkdownIt({ html: true, typographer: false, maxNesting: DEEPEST_NESTING });

/**
 * Reads CommonMark with tables and strike-through. For a file, pass its bytes through `decodeText` first.
 * The worst text takes a second or two, so a server calls `press.readMarkdown`.
 */
export function readMarkdown(text: string, field: string): Block[] | Refusal {
  if (Buffer.byteLength(text) > LARGEST_HTML_BYTES) return refuseAsTooLarge(field);
  if (text.replace(/;base64,[\w+/=]+/g, '').length > MOST_CHARACTERS) {
    return refuse(
      'too_large',
      'document_too_large',
      `${field} has more than 500,000 characters. Split it up.`,
      field,
    );
  }
  if (text.includes('\0')) return refuse('invalid', 'not_text', `${field} is not a text file.`, field);

  const tokens = markdown.parse(text.replace(/^\ufeff/, ''), {});
  if (tokens.some(({ level }) => level >= DEEPEST_NESTING - 1)) {
    return refuse('invalid', 'document_too_complex', `${field} nests its lists or quotes too deeply.`, field);
  }

  return readMarkup(escapePlaceholders(markdown.renderer.render(tokens, markdown.options, {})), field);
}

function escapePlaceholders(html: string): string {
  return html.replace(/<(\/?([a-z][^\s/<>]*))/gi, (tag, rest: string, name: string) =>
    HTML_TAGS.has(name.toLowerCase()) ? tag : `&lt;${rest}`,
  );
}
