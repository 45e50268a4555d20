import { GOVERNING_LAWS } from '../../domain/deal/template.js';
import {
  type Condition,
  FACTS,
  type Paragraph,
  type Provision,
  type Span,
} from '../../domain/deal/wording.js';
import type { Outline } from './outline.js';

/** What a text may name, and how to report that it names something else. */
export interface TextScope {
  outline: Outline;
  /** The clauses and annexes that are in every contract in which this text is. */
  presentSections: string[];
  fault(message: string, near: string): Error;
}

const CONDITION = /^\[(if|unless) ([^\]]+)\]\s*/;
const MARKUP = /(\*\*|\{\{[^{}]*\}\})/;

/** Parses the notation that docs/deal-templates.md describes: paragraphs, items, conditions and placeholders. */
export function parseLegalText(text: string, scope: TextScope): Paragraph[] {
  return text.split(/\n\s*\n/).map((source) => {
    const [lead = '', ...items] = source.trim().split(/(?:^|\n)\s*- /);
    if (lead === '')
      throw scope.fault('Put an item directly below its paragraph.', source.trim().slice(0, 20));

    const paragraph = parseProvision(lead, scope);
    const itemScope = within(scope, paragraph.conditions);
    return { ...paragraph, items: items.map((item) => parseProvision(item, itemScope)) };
  });
}

function parseProvision(source: string, scope: TextScope): Provision {
  const conditions: Condition[] = [];
  let rest = source.replace(/\s*\n\s*/g, ' ');

  for (let match = CONDITION.exec(rest); match; match = CONDITION.exec(rest)) {
    const [whole, keyword, subject = ''] = match;
    conditions.push(parseCondition(subject, keyword === 'unless', scope));
    rest = rest.slice(whole.length);
  }

  const stray = /\[(?:if|unless)\b/i.exec(rest);
  if (stray) throw scope.fault('Start the paragraph or item with [if …] or [unless …].', stray[0]);

  return { conditions, spans: parseSpans(curlQuotes(rest), within(scope, conditions)) };
}

function parseCondition(subject: string, negated: boolean, { outline, fault }: TextScope): Condition {
  const name = /^\{\{(.+)\}\}$/.exec(subject)?.[1];
  if (name !== undefined) {
    if (!outline.blanks.includes(name)) throw fault(`There is no parameter "${name}".`, subject);
    return { on: 'blank', name, negated };
  }

  const names = subject.split(/\s*[:,]\s*/);
  const laws = GOVERNING_LAWS.filter((law) => names.includes(law));
  if (laws.length === names.length) return { on: 'law', laws, negated };

  const [clauseId = '', ...codes] = names;
  const clause = outline.negotiable.find(({ id }) => id === clauseId);
  if (!clause) throw fault(`"${subject}" names neither laws nor a negotiable clause.`, subject);

  const unknown = codes.find((code) => !clause.codes.includes(code));
  if (unknown !== undefined) throw fault(`The clause "${clauseId}" has no option "${unknown}".`, subject);
  return { on: 'clause', clauseId, codes, negated };
}

/** Text that prints only if a clause was agreed may refer to that clause. */
function within(scope: TextScope, conditions: Condition[]): TextScope {
  const agreed = conditions.flatMap((condition) =>
    condition.on === 'clause' && !condition.negated ? [condition.clauseId] : [],
  );
  return { ...scope, presentSections: [...scope.presentSections, ...agreed] };
}

function parseSpans(text: string, scope: TextScope): Span[] {
  const spans: Span[] = [];
  let isBold = false;

  for (const piece of text.split(MARKUP)) {
    if (piece === '**') {
      isBold = !isBold;
    } else if (piece !== '') {
      const span = parseSpan(piece, scope);
      spans.push(isBold ? { ...span, bold: true } : span);
    }
  }
  if (isBold) throw scope.fault('Bold text opens with ** and is never closed.', text.slice(0, 20));
  return spans;
}

function parseSpan(piece: string, scope: TextScope): Span {
  const placeholder = /^\{\{([^{}]*)\}\}$/.exec(piece)?.[1];
  if (placeholder === undefined) {
    const brace = /\{+\w*|\w*\}+/.exec(piece);
    if (brace) throw scope.fault('A placeholder needs two braces on each side.', brace[0]);
    return { kind: 'text', text: piece };
  }

  const [name = '', otherwise] = placeholder.split(/\|(.*)/).map((part) => part.trim());
  if (name.startsWith('#')) return parseReference(name.slice(1), scope);

  const fact = FACTS.find((known) => known === name);
  if (fact) return { kind: 'fact', fact };

  if (!scope.outline.blanks.includes(name))
    throw scope.fault(`There is no parameter "${name}".`, `{{${name}`);
  return otherwise === undefined ? { kind: 'blank', name } : { kind: 'blank', name, otherwise };
}

function parseReference(sectionId: string, { outline, presentSections, fault }: TextScope): Span {
  if (presentSections.includes(sectionId)) return { kind: 'reference', sectionId };

  const message = outline.negotiable.some(({ id }) => id === sectionId)
    ? `The clause "${sectionId}" is optional. Refer to it only after [if ${sectionId}].`
    : `There is no clause or annex "${sectionId}".`;
  throw fault(message, `#${sectionId}`);
}

/** Lets authors type straight quotes. */
export function curlQuotes(text: string): string {
  return text
    .replace(/(^|[\s(])"/g, '$1“')
    .replaceAll('"', '”')
    .replaceAll("'", '’');
}
