import type { TemplateClause } from '../../domain/deal/template.js';
import type { ContractTemplate, Paragraph, Section, Span } from '../../domain/deal/wording.js';

/** A contract that a customer wrote. */
export interface OwnPaper {
  contractType: string;
  displayName: string;
  clauses: OwnClause[];
}

export interface OwnClause {
  clauseId: string;
  title: string;
  options: { code: string; label: string; text: string }[];
}

const BLANK = /\{\{ *(\p{L}[\p{L}\p{N}_-]{0,63}) *\}\}/u;

/** Sets a customer's clauses in `frame`, which comes from `loadOwnPaperFrame`. */
export function ownPaperTemplate(paper: OwnPaper, frame: ContractTemplate): ContractTemplate {
  const sections = paper.clauses.map(toSection);
  const blanks = listBlanks(sections)
    .filter((name) => !frame.parameters.some((parameter) => parameter.name === name))
    .map((name) => ({ name, label: name }));

  const wording = Object.entries(frame.wording).map(([language, framing]) => [
    language,
    {
      ...framing,
      title: paper.displayName,
      blanks: [...framing.blanks, ...blanks],
      clauses: [...sections, ...framing.clauses],
    },
  ]);

  return {
    ...frame,
    contractType: paper.contractType,
    displayName: paper.displayName,
    clauses: paper.clauses.map((clause) => toTemplateClause(clause, frame.category)),
    parameters: [...frame.parameters, ...blanks.map((blank) => ({ ...blank, type: 'text' as const }))],
    wording: Object.fromEntries(wording),
  };
}

function toTemplateClause({ clauseId, title, options }: OwnClause, category: string): TemplateClause {
  return {
    clauseId,
    title,
    category,
    plainDescription: title,
    isRequired: true,
    options: options.map(({ code, label, text }) => ({
      code,
      label,
      // The other side has nowhere else to read what it is asked to agree to.
      plainDescription: text,
      biasPartyA: 0,
      biasPartyB: 0,
      position: null,
      unavailableUnder: [],
    })),
  };
}

function toSection({ clauseId, title, options }: OwnClause): Section {
  return {
    id: clauseId,
    title,
    paragraphs: [],
    options: options.map(({ code, label, text }) => ({ code, label, paragraphs: toParagraphs(text) })),
    closing: [],
  };
}

function toParagraphs(text: string): Paragraph[] {
  return text
    .replace(/\r\n?/g, '\n')
    .split(/\n[ \t]*\n/)
    .map((paragraph) => paragraph.trim())
    .filter((paragraph) => paragraph !== '')
    .map((paragraph) => ({ conditions: [], spans: toSpans(paragraph), items: [] }));
}

function toSpans(text: string): Span[] {
  // Splitting on a pattern with one group leaves the blanks' names at the odd places.
  return text
    .split(BLANK)
    .map(
      (piece, index): Span => (index % 2 ? { kind: 'blank', name: piece } : { kind: 'text', text: piece }),
    );
}

function listBlanks(sections: Section[]): string[] {
  const names = sections
    .flatMap((section) => section.options)
    .flatMap((option) => option.paragraphs)
    .flatMap((paragraph) => paragraph.spans)
    .flatMap((span) => (span.kind === 'blank' ? [span.name] : []));
  return [...new Set(names)];
}
