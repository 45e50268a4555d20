import type { ContractTerms } from '../../domain/deal/contract.js';
import type { PartyRole } from '../../domain/deal/settlement.js';
import type { ContractTemplate, Passage } from '../../domain/deal/wording.js';
import type { Block, Document, SignatureBox, TableCell } from '../tree.js';
import { applicable, type Draft, type DraftSection, draftContract, givenValue, letter } from './draft.js';
import { BLANK_LINE, fillIn } from './fill-in.js';
import { heading, paragraphBlocks } from './legal-blocks.js';

const SIGNATORY_PARAMETER = { initiator: 'partyASignatory', respondent: 'partyBSignatory' } as const;

/** The contract of an agreed deal, with a box for each party to sign in. */
export function contractDocument(template: ContractTemplate, terms: ContractTerms): Document {
  const draft = draftContract(template, terms);
  const signatures = [signatureBox('initiator', draft), signatureBox('respondent', draft)];

  return asDocument([...body(draft), { type: 'signatures', signatures }], draft);
}

/** The same contract for an envelope, which adds the signatures itself. */
export function contractWithoutSignatures(template: ContractTemplate, terms: ContractTerms): Document {
  const draft = draftContract(template, terms);
  return asDocument(body(draft), draft);
}

function asDocument(blocks: Block[], { wording, terms }: Draft): Document {
  return {
    title: wording.title,
    language: terms.language,
    footer: `${wording.title} · ${wording.phrases.reference} ${terms.dealId}`,
    blocks,
  };
}

function body(draft: Draft): Block[] {
  const { wording, terms } = draft;

  return [
    { type: 'title', text: wording.title, subtitle: terms.dealName },
    ...passage(wording.preamble, draft),
    ...passage(wording.parties, draft, (index) => `(${index + 1})`),
    ...passage(wording.background, draft, (index) => `(${letter(index).toUpperCase()})`),
    heading(1, wording.phrases.terms),
    ...draft.clauses.flatMap((clause) => [
      heading(2, `${clause.number}. ${clause.title}`),
      ...numberedParagraphs(clause, draft),
    ]),
    ...draft.annexes.flatMap((annex) => [
      heading(1, `${wording.phrases.annex} ${annex.number}. ${annex.title}`),
      ...numberedParagraphs(annex, draft),
    ]),
    ...schedule(draft),
    ...attestation(draft),
    ...passage(wording.execution, draft),
  ];
}

function passage(
  { title, paragraphs }: Passage,
  draft: Draft,
  numberAt?: (index: number) => string,
): Block[] {
  const blocks = applicable(paragraphs, draft.terms).flatMap((paragraph, index) =>
    paragraphBlocks(paragraph, numberAt?.(index), (spans) => fillIn(spans, draft)),
  );
  return blocks.length > 0 ? [heading(1, title), ...blocks] : [];
}

function numberedParagraphs({ number, paragraphs }: DraftSection, draft: Draft): Block[] {
  return paragraphs.flatMap((paragraph, index) =>
    paragraphBlocks(paragraph, `${number}.${index + 1}`, (spans) => fillIn(spans, draft)),
  );
}

function schedule({ clauses, wording: { phrases } }: Draft): Block[] {
  const header = [phrases.scheduleClause, phrases.scheduleSubject, phrases.scheduleOption];
  const rows = clauses.flatMap(({ number, title, agreedLabel }) =>
    agreedLabel === undefined ? [] : [[number, title, agreedLabel].map(cell)],
  );

  return [
    heading(1, phrases.schedule),
    { type: 'paragraph', content: [{ text: phrases.scheduleNote }] },
    { type: 'table', rows: [header.map((text) => ({ ...cell(text), header: true })), ...rows] },
  ];
}

function attestation({ terms, wording: { phrases } }: Draft): Block[] {
  if (!terms.attestation) return [];

  const { name, barNumber, statement } = terms.attestation;
  const facts = [
    { label: phrases.attorney, value: name },
    { label: phrases.barNumber, value: barNumber },
  ];
  return [
    heading(1, phrases.attestation),
    { type: 'paragraph', content: [{ text: statement }] },
    { type: 'facts', facts },
  ];
}

function signatureBox(role: PartyRole, { terms, wording: { phrases, roles } }: Draft): SignatureBox {
  return {
    captions: [
      `${phrases.signedFor} ${terms.parties[role].company} (${roles[role]})`,
      `${phrases.signatoryName}: ${givenValue(terms, SIGNATORY_PARAMETER[role]) ?? BLANK_LINE}`,
      `${phrases.signatureDate}: ${BLANK_LINE}`,
    ],
  };
}

function cell(text: string): TableCell {
  return { blocks: [{ type: 'paragraph', content: [{ text }] }] };
}
