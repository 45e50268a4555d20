import { readFile } from 'node:fs/promises';
import { afterAll, describe, expect, test } from '@jest/globals';
import { contractDocument } from '../../src/documents/contract/contract-document.js';
import { applicable, draftContract } from '../../src/documents/contract/draft.js';
import { openPress } from '../../src/documents/press.js';
import { generateSealIdentity } from '../../src/documents/seal/identity.js';
import { loadTemplates } from '../../src/documents/templates/load-templates.js';
import type { Block, Document } from '../../src/documents/tree.js';
import type { ContractTerms } from '../../src/domain/deal/contract.js';
import {
  CONTRACT_LANGUAGES,
  type ContractLanguage,
  GOVERNING_LAWS,
  type GoverningLaw,
  isAvailable,
} from '../../src/domain/deal/template.js';
import type {
  ContractTemplate,
  Paragraph,
  Provision,
  Section,
  Wording,
} from '../../src/domain/deal/wording.js';
import { packageFile } from '../../src/package-files.js';
import { pdfText } from '../support/pdf.js';

/** Option codes by clause id. `undefined` leaves an optional clause out. */
type Choices = Record<string, string | undefined>;

const LEFTOVER = /[{}[\]*_|"']|undefined| {2}| [,.;:]|[,.;:]{2}/;
const CITED_CLAUSE = /\b(?:clauses?|cláusulas?) (\d+)/gi;
const CITED_ANNEX = /\b(?:Annex|Anexo) ([A-Z])\b/g;
const DEFINED_TERM = /[“«](\p{Lu}[^”»]*)[”»]/gu;

const SIGNS_OF_LAW: Record<GoverningLaw, RegExp> = {
  CALIFORNIA: /(?:State|Estado) (?:of|de) California|Civil Code §|Business and Professions|San Francisco/,
  ENGLAND_WALES: /England|Inglaterra|\bAct (?:19|20)\d\d|seat is London|sede será Londres/,
  SPAIN: /Spain|Spanish|español|Madrid|\b(?:Law|Ley|Orgánica) \d+\/\d{4}/i,
};

const templates = await loadTemplates();
const press = openPress(await generateSealIdentity());

afterAll(() => press.close());

describe.each(templates.map((template) => [template.contractType, template] as const))(
  '%s',
  (_type, template) => {
    describe.each([...CONTRACT_LANGUAGES])('in %s', (language) => {
      const wording = wordingIn(template, language);

      test.each([...GOVERNING_LAWS])('drafts cleanly under %s, however each clause is settled', (law) => {
        const faults = everyReading(template, law).flatMap((choices) =>
          [{}, sampleParameters(template)].flatMap((parameters) => {
            const terms = termsOf(template, language, law, choices, parameters);
            return findFaults(template, terms).map((fault) => `${JSON.stringify(choices)}: ${fault}`);
          }),
        );

        expect(faults.slice(0, 5)).toEqual([]);
      });

      test('prints the value of every parameter', () => {
        const parameters = sampleParameters(template);
        const printed = everyReading(template, 'SPAIN')
          .map((choices) =>
            contractDocument(template, termsOf(template, language, 'SPAIN', choices, parameters)),
          )
          .flatMap(linesOf)
          .join('\n');

        const spelled = {
          ...parameters,
          effectiveDate: language === 'en' ? '4 March 2027' : '4 de marzo de 2027',
        };
        expect(Object.values(spelled).filter((value) => !printed.includes(value))).toEqual([]);
      });

      test('uses every term that it defines', () => {
        const text = sectionsOf(wording).flatMap(provisionsOf).map(plainText).join('\n');
        const unused = [...text.matchAll(DEFINED_TERM)]
          .map(([, term = '']) => term)
          .filter((term) => !new RegExp(`(?<![“«])${term.replaceAll(' ', '(?:e?s)? ')}`).test(text));

        expect(unused).toEqual([]);
      });

      test('renders a PDF that holds the preamble, the parties and the chosen options, and no other', async () => {
        const law = language === 'en' ? 'CALIFORNIA' : 'SPAIN';
        const choices = Object.fromEntries(
          template.clauses.map(({ clauseId }) => [
            clauseId,
            codesUnder(template, clauseId, law).findLast(Boolean),
          ]),
        );
        const terms = termsOf(template, language, law, choices, sampleParameters(template));
        const document = contractDocument(template, terms);

        const text = pdfText(await press.render(document, terms.agreedAt));
        const body = squeeze(text.replace(new RegExp(`${document.footer} \\d+ ?/ ?\\d+`, 'g'), ''));
        const isPrinted = (passage: string): boolean => body.includes(squeeze(passage));

        for (const words of ['UETA § 14', 'E-SIGN Act', 'Acme Ltd', 'Widget SL'])
          expect(text).toContain(words);
        expect(linesOf(document).filter((line) => !isPrinted(line))).toEqual([]);

        for (const { id, options } of wording.clauses.filter((clause) => clause.id in choices)) {
          const passagesOf = (code: string | undefined): string[] =>
            fixedPassages(
              applicable(options.find((option) => option.code === code)?.paragraphs ?? [], terms),
            );
          const chosen = passagesOf(choices[id]);
          // A wider option may repeat the whole of a narrower one.
          const isInChosen = (passage: string): boolean => chosen.join('').includes(passage);
          const optionsWhere = (holds: (passage: string) => boolean): string[] =>
            options.filter(({ code }) => passagesOf(code).every(holds)).map(({ code }) => `${id} ${code}`);

          expect(chosen).not.toEqual([]);
          expect(optionsWhere(isPrinted)).toEqual(optionsWhere(isInChosen));
        }
      });
    });

    test('has the same paragraphs, conditions, blanks and references in both languages', () => {
      const [english, spanish] = CONTRACT_LANGUAGES.map((language) => shapeOf(wordingIn(template, language)));

      expect(spanish).toEqual(english);
    });

    test('has the same figures in each provision in both languages', () => {
      const [english, spanish] = CONTRACT_LANGUAGES.map((language) =>
        sectionsOf(wordingIn(template, language)).map((section) => ({
          id: section.id,
          figures: provisionsOf(section).map((provision) => figuresIn(plainText(provision))),
        })),
      );

      expect(spanish).toEqual(english);
    });

    test('is in the manual with all its own parameters', async () => {
      const manual = await readFile(packageFile('docs', 'deal-templates.md'), 'utf8');
      const names = [template.contractType, ...template.parameters.map(({ name }) => name)];

      expect(names.filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
    });
  },
);

function wordingIn(template: ContractTemplate, language: ContractLanguage): Wording {
  const wording = template.wording[language];
  if (!wording) throw new Error(`${template.contractType} has no text in ${language}.`);
  return wording;
}

function sectionsOf({ clauses, annexes }: Wording): Section[] {
  return [...clauses, ...annexes];
}

function provisionsOf({ paragraphs, options, closing }: Section): Provision[] {
  return [...paragraphs, ...options.flatMap((option) => option.paragraphs), ...closing].flatMap(
    (paragraph) => [paragraph, ...paragraph.items],
  );
}

function plainText({ spans }: Provision): string {
  return spans
    .map((span) => (span.kind === 'text' ? span.text : span.kind === 'blank' ? (span.otherwise ?? '') : ''))
    .join('');
}

function codesUnder(template: ContractTemplate, id: string, law: GoverningLaw): (string | undefined)[] {
  const clause = template.clauses.find(({ clauseId }) => clauseId === id);
  const codes = clause?.options.filter((option) => isAvailable(option, law)).map(({ code }) => code) ?? [];
  return clause?.isRequired ? codes : [...codes, undefined];
}

/** For each section, every combination of its own options with those of the clauses that its text depends on. */
function everyReading(template: ContractTemplate, law: GoverningLaw): Choices[] {
  return sectionsOf(wordingIn(template, 'en')).flatMap((section) => {
    const named = provisionsOf(section)
      .flatMap(({ conditions }) => conditions)
      .flatMap((condition) => (condition.on === 'clause' ? [condition.clauseId] : []));
    const ids = new Set(section.options.length > 0 ? [section.id, ...named] : named);

    let readings: Choices[] = ids.size > 0 ? [{}] : [];
    for (const id of ids) {
      readings = readings.flatMap((reading) =>
        codesUnder(template, id, law).map((code) => ({ ...reading, [id]: code })),
      );
    }
    return readings;
  });
}

/** A clause that `choices` does not mention takes the first option that the law allows. */
function termsOf(
  template: ContractTemplate,
  language: ContractLanguage,
  governingLaw: GoverningLaw,
  choices: Choices,
  parameters: Record<string, string>,
): ContractTerms {
  return {
    dealId: 'deal-1',
    dealName: 'Acme and Widget',
    governingLaw,
    language,
    parties: {
      initiator: { company: 'Acme Ltd', email: 'legal@acme.example' },
      respondent: { company: 'Widget SL', email: 'legal@widget.example' },
    },
    clauses: template.clauses.flatMap(({ clauseId }) => {
      const optionCode =
        clauseId in choices ? choices[clauseId] : codesUnder(template, clauseId, governingLaw)[0];
      return optionCode ? [{ clauseId, optionCode }] : [];
    }),
    parameters,
    agreedAt: '2027-01-15T10:00:00.000Z',
  };
}

function sampleParameters({ parameters }: ContractTemplate): Record<string, string> {
  return Object.fromEntries(
    parameters.map(({ name, type }) => [name, type === 'date' ? '2027-03-04' : `a given ${name} value`]),
  );
}

function findFaults(template: ContractTemplate, terms: ContractTerms): string[] {
  const { clauses, annexes } = draftContract(template, terms);
  const { blocks } = contractDocument(template, terms);
  const prose = blocks.filter(({ type }) => type === 'numbered' || type === 'paragraph');
  const text = prose.flatMap(linesOfBlock).join('\n');

  const numbers = [...clauses, ...annexes].map(({ number }) => number);
  const cited = [...text.matchAll(CITED_CLAUSE), ...text.matchAll(CITED_ANNEX)];
  const otherLaws = GOVERNING_LAWS.filter((law) => law !== terms.governingLaw);

  return [
    ...(LEFTOVER.exec(text) ?? []).map((leftover) => `holds "${leftover}"`),
    ...cited.filter(([, number = '']) => !numbers.includes(number)).map(([words]) => `cites ${words}`),
    ...otherLaws.flatMap((law) => SIGNS_OF_LAW[law].exec(text) ?? []).map((words) => `mentions ${words}`),
    ...clauses.filter(({ paragraphs }) => paragraphs.length === 0).map(({ id }) => `${id} is empty`),
    ...clauses.filter(({ paragraphs }) => paragraphs.some(isBrokenOff)).map(({ id }) => `${id} breaks off`),
  ];
}

/** Conditions could leave a lead-in without items, or a list that ends on "and". */
function isBrokenOff(paragraph: Paragraph): boolean {
  return !plainText(paragraph.items.at(-1) ?? paragraph).endsWith('.');
}

function linesOf({ blocks }: Document): string[] {
  return blocks.flatMap(linesOfBlock);
}

function linesOfBlock(block: Block): string[] {
  if (block.type === 'signatures') return block.signatures.flatMap(({ captions }) => captions);
  if (block.type === 'table') return block.rows.flat().flatMap(({ blocks }) => blocks.flatMap(linesOfBlock));
  return 'content' in block ? [block.content.map(({ text }) => text).join('')] : [];
}

/** The stretches of text between placeholders. */
function fixedPassages(paragraphs: Paragraph[]): string[] {
  return paragraphs
    .flatMap((paragraph) => [paragraph, ...paragraph.items])
    .flatMap(({ spans }) => spans.flatMap((span) => (span.kind === 'text' ? [span.text] : [])));
}

/** Typesetting breaks lines and hyphenates words where it likes. */
function squeeze(text: string): string {
  return text.replace(/[\s\u00ad-]/g, '');
}

function shapeOf(wording: Wording): unknown {
  const ofProvision = ({ conditions, spans }: Provision): unknown => ({
    conditions,
    placeholders: spans
      .filter(({ kind }) => kind !== 'text')
      .map((span) => JSON.stringify(span.kind === 'blank' ? [span.name, 'otherwise' in span] : span))
      .toSorted(),
    boldRuns: spans.filter(({ bold }) => bold).length,
  });
  const ofText = (paragraphs: Paragraph[]): unknown =>
    paragraphs.map((paragraph) => [ofProvision(paragraph), ...paragraph.items.map(ofProvision)]);

  return {
    background: ofText(wording.background.paragraphs),
    sections: sectionsOf(wording).map(({ id, paragraphs, options, closing }) => ({
      id,
      text: ofText(paragraphs),
      options: options.map((option) => [option.code, ofText(option.paragraphs)]),
      closing: ofText(closing),
    })),
  };
}

/** The two languages swap the point and the comma, so neither counts. */
function figuresIn(text: string): string[] {
  return (text.match(/\d+(?:[.,]\d+)*/g) ?? []).map((figure) => figure.replace(/[.,]/g, '')).toSorted();
}
