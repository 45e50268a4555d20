import type { Paragraph, Span } from '../../domain/deal/wording.js';
import { letter } from '../contract/draft.js';
import { labelledBlank } from '../contract/fill-in.js';
import { heading, paragraphBlocks } from '../contract/legal-blocks.js';
import type { Block, Inline } from '../tree.js';
import type { LibraryLanguage, LibraryTemplate, LibraryWording } from './library-template.js';
import { printValue } from './print-value.js';

export interface FilledTemplate {
  title: string;
  /** The contract without its title and without signature boxes, which whoever prints it adds. */
  blocks: Block[];
  /** One for each party, labelled with its role. */
  signatureFields: { label: string }[];
  variablesFilled: number;
  variablesAvailable: number;
  /** The ids that were given and that the template does not have. */
  unknownVariables: string[];
}

/** What the placeholders of one contract print as. */
interface Filling {
  values: Map<string, string>;
  labels: Map<string, string>;
  sectionNumbers: Map<string, string>;
}

/** `language` must be one of the template's `availableLanguages`. */
export async function fillTemplate(
  template: LibraryTemplate,
  language: LibraryLanguage,
  given: Record<string, string>,
): Promise<FilledTemplate> {
  const wording = await template.wordingIn(language);
  const filling: Filling = {
    values: printValues(wording, new Map(Object.entries(given))),
    labels: new Map(wording.variables.map(({ id, label }) => [id, label])),
    sectionNumbers: new Map([
      ...wording.clauses.map(({ id }, index) => [id, String(index + 1)] as const),
      ...wording.annexes.map(({ id }, index) => [id, letter(index).toUpperCase()] as const),
    ]),
  };

  return {
    title: wording.title,
    blocks: body(wording, filling),
    signatureFields: wording.roles.map((label) => ({ label })),
    variablesFilled: filling.values.size,
    variablesAvailable: wording.variables.length,
    unknownVariables: Object.keys(given).filter((id) => !filling.labels.has(id)),
  };
}

function printValues(
  { variables, phrases }: LibraryWording,
  given: Map<string, string>,
): Map<string, string> {
  return new Map(
    variables.flatMap(({ id, type }) => {
      // A value of nothing but spaces counts as not given, or it would hide that a blank is unfilled.
      const typed = given.get(id)?.replace(/\r\n?/g, '\n').trim();
      return typed ? [[id, printValue(typed, type, phrases)] as const] : [];
    }),
  );
}

function body(wording: LibraryWording, filling: Filling): Block[] {
  const { parties, preamble, clauses, annexes, execution, phrases } = wording;

  const print = (paragraphs: Paragraph[], numberAt?: (position: number) => string): Block[] =>
    paragraphs.flatMap((paragraph, index) =>
      paragraphBlocks(paragraph, numberAt?.(index + 1), (spans) => fillIn(spans, filling)),
    );

  return [
    heading(1, parties.title),
    ...print(parties.paragraphs, (position) => `(${position})`),
    ...print(preamble),
    heading(1, phrases.terms),
    ...clauses.flatMap(({ id, title, paragraphs }) => {
      const number = filling.sectionNumbers.get(id);
      return [heading(2, `${number}. ${title}`), ...print(paragraphs, (position) => `${number}.${position}`)];
    }),
    ...annexes.flatMap(({ id, title, paragraphs }) => {
      const number = filling.sectionNumbers.get(id);
      return [
        heading(1, `${phrases.annex} ${number}. ${title}`),
        ...print(paragraphs, (position) => `${number}.${position}`),
      ];
    }),
    heading(1, execution.title),
    ...print(execution.paragraphs),
  ];
}

/** Each span becomes one run of text and is never read again, so no value can act as markup. */
function fillIn(spans: Span[], filling: Filling): Inline[] {
  const texts = spans.map((span) => textOf(span, filling));

  return spans
    .map((span, index) => {
      const text = texts[index] ?? '';
      // A value such as "Acme Inc." brings its own full stop to the end of a sentence.
      const isStopped = span.kind === 'text' && texts[index - 1]?.endsWith('.');
      return { text: isStopped ? text.replace(/^\./, '') : text, ...(span.bold && { bold: true }) };
    })
    .filter(({ text }) => text !== '');
}

function textOf(span: Span, { values, labels, sectionNumbers }: Filling): string {
  switch (span.kind) {
    case 'text':
      return span.text;
    case 'blank':
      return values.get(span.name) ?? span.otherwise ?? labelledBlank(labels.get(span.name) ?? span.name);
    case 'reference':
      return sectionNumbers.get(span.sectionId) ?? span.sectionId;
    case 'fact':
      throw new Error(`A library template cannot print {{${span.fact}}}, which only a deal knows.`);
  }
}
