/** Turns each kind of source into the paper that an envelope holds. */
import { renderToString } from 'preact-render-to-string';
import { decodeText } from '../../documents/decode-text.js';
import { DocumentView } from '../../documents/html/document-view.js';
import { type FilledTemplate, fillTemplate } from '../../documents/library/fill-template.js';
import type { LibraryTemplate } from '../../documents/library/load-library.js';
import type { Block } from '../../documents/tree.js';
import type { Language } from '../../domain/envelope/languages.js';
import type { Paper } from '../../domain/envelope/rules.js';
import { orThrow, Refused, refuse } from '../../domain/refusal.js';
import { comparable } from '../../domain/text.js';
import type { Services } from '../services.js';

export interface PaperSource {
  content?: string | undefined;
  document?: { pdf: Buffer } | undefined;
}

export interface TemplateChoice {
  template: string;
  language: Language;
  variables: Record<string, string | undefined>;
}

export async function readPaper(services: Services, { content, document }: PaperSource): Promise<Paper> {
  if (content !== undefined && document) {
    const message = 'content and document cannot both be given. Send HTML or a PDF.';
    throw new Refused(refuse('invalid', 'two_documents', message, 'document'));
  }
  if (document) return paperOfPdf(services, document.pdf, 'document.pdf');
  if (content === undefined)
    throw new Refused(refuse('invalid', 'invalid_request', 'content is required.', 'content'));

  return { content, display: JSON.stringify(orThrow(await services.press.readHtml(content, 'content'))) };
}

/** For a change to a draft, which may leave its document alone. */
export async function readReplacement(services: Services, source: PaperSource): Promise<Paper | undefined> {
  return source.content === undefined && !source.document ? undefined : readPaper(services, source);
}

/** The bytes decide between PDF and Word, since people rename files. Only text is told apart by its name. */
export async function readUpload(
  services: Services,
  { name, bytes }: { name: string; bytes: Buffer },
): Promise<Paper> {
  const extension = /\.(\w+)$/.exec(name)?.[1]?.toLowerCase() ?? '';
  const start = bytes.toString('latin1', 0, 5);

  if (start.startsWith('PK\x03\x04'))
    return paperOfBlocks(orThrow(await services.press.readDocx(bytes, name)));
  if (start === '%PDF-' || extension === 'pdf') return paperOfPdf(services, bytes, name);
  if (['doc', 'docx'].includes(extension))
    return paperOfBlocks(orThrow(await services.press.readDocx(bytes, name)));
  if (['html', 'htm'].includes(extension))
    return paperOfBlocks(orThrow(await services.press.readHtml(decodeText(bytes), name)));
  if (['md', 'markdown', 'txt'].includes(extension))
    return paperOfBlocks(orThrow(await services.press.readMarkdown(decodeText(bytes), name)));

  const message = `${name} is not a PDF, Word, Markdown or HTML file. Save it as one of those.`;
  throw new Refused(refuse('invalid', 'unsupported_file', message, 'file'));
}

export function findTemplate(
  { library }: Services,
  choice: Omit<TemplateChoice, 'variables'>,
): LibraryTemplate {
  const template = library.find(comparable(choice.template));
  if (!template) {
    const message = `There is no template "${choice.template}".`;
    throw new Refused(refuse('not_found', 'template_not_found', message, 'template'));
  }
  if (!template.availableLanguages.includes(choice.language)) {
    const message = `language must be one of this template’s: ${template.availableLanguages.join(', ')}.`;
    throw new Refused(refuse('invalid', 'language_not_available', message, 'language'));
  }
  return template;
}

export function fillChosenTemplate(services: Services, choice: TemplateChoice): Promise<FilledTemplate> {
  const values = Object.entries(choice.variables).map(([id, value]) => [id, value ?? '']);
  return fillTemplate(findTemplate(services, choice), choice.language, Object.fromEntries(values));
}

/** For a text that did not come as HTML. The API's `content` is HTML all the same. */
export function paperOfBlocks(blocks: Block[]): Paper {
  return { content: renderToString(<DocumentView blocks={blocks} />), display: JSON.stringify(blocks) };
}

async function paperOfPdf({ press }: Services, pdf: Buffer, field: string): Promise<Paper> {
  const { pages } = orThrow(await press.inspectPdf(pdf, field));
  return { content: pdf, display: JSON.stringify(pages), pdfPages: pages.length };
}
