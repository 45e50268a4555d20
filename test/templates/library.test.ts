import { afterAll, describe, expect, test } from '@jest/globals';
import { fillTemplate } from '../../src/documents/library/fill-template.js';
import type { LibraryWording } from '../../src/documents/library/library-template.js';
import {
  type LibraryLanguage,
  loadLibrary,
  type Variable,
  type VariableType,
} from '../../src/documents/library/load-library.js';
import { openPress } from '../../src/documents/press.js';
import { generateSealIdentity } from '../../src/documents/seal/identity.js';
import type { Block } from '../../src/documents/tree.js';
import type { Provision } from '../../src/domain/deal/wording.js';
import { pdfText } from '../support/pdf.js';

/** The languages that every template must have. To run one alone: `-t 'language en:'`. */
const LANGUAGES: LibraryLanguage[] = ['de', 'en', 'es', 'fr', 'it', 'pt', 'nl', 'pl'];

const SAMPLES: Partial<Record<VariableType, string>> = {
  date: '2027-03-04',
  money: '12500.50 EUR',
  number: '45',
  percent: '7.5',
};

const library = await loadLibrary();
const press = openPress(await generateSealIdentity());
const templates = library.templates.map((template) => [template.id, template] as const);

afterAll(() => press.close());

test('the library has 45 templates, in the languages that are tested here and no others', () => {
  expect(library.templates).toHaveLength(45);
  for (const { id, availableLanguages } of library.templates) {
    expect({ id, languages: availableLanguages.toSorted() }).toEqual({ id, languages: LANGUAGES.toSorted() });
  }
});

test('dpa has its 12 variables and a clause for each item of GDPR article 28(3)', async () => {
  const wording = await library.find('dpa')?.wordingIn('en');
  const variables = wording?.variables.map(({ id }) => id);

  expect(variables).toHaveLength(12);
  expect(variables).toEqual(
    expect.arrayContaining(['controller_name', 'processor_name', 'controller_address', 'processor_address']),
  );

  const items = {
    instructions: 'only on the Controller’s documented instructions',
    staff: 'committed themselves to confidentiality',
    security: 'article 32',
    subprocessors: 'the same data protection obligations',
    'data-subjects': 'Chapter III',
    assistance: 'articles 32 to 36',
    deletion: 'at the Controller’s choice',
    audits: 'audits, including inspections',
  };
  for (const [id, words] of Object.entries(items)) {
    const clause = wording?.clauses.find((candidate) => candidate.id === id);
    expect(clause?.paragraphs.map(proseOf).join(' ')).toContain(words);
  }
});

describe.each(LANGUAGES)('language %s:', (language) => {
  test('the listing names each template and category once, and carries the notice', async () => {
    const listing = await library.list(language);
    const count = (key: 'name' | 'category' | 'categoryName'): number =>
      new Set(listing.map((entry) => entry[key])).size;

    expect(listing.filter((entry) => entry.language !== language).map(({ id }) => id)).toEqual([]);
    expect(listing.filter((entry) => !entry.notice || entry.categoryName === entry.category)).toEqual([]);
    expect(count('name')).toBe(listing.length);
    expect(count('categoryName')).toBe(count('category'));
  });

  describe.each(templates)('%s', (_id, template) => {
    test('renders to a PDF with all of its text and no placeholder left', async () => {
      const { variables } = await template.wordingIn(language);
      const values = Object.fromEntries(variables.map((variable) => [variable.id, sampleFor(variable)]));
      const { title, blocks, variablesFilled } = await fillTemplate(template, language, values);

      const text = pdfText(
        await press.render({ title, language, footer: '', blocks }, '2027-03-04T12:00:00.000Z'),
      );
      const printed = lettersOf(text);

      expect(variablesFilled).toBe(variables.length);
      expect(text.match(/.{0,30}(?:[{}[\]*]|__).{0,30}/g)).toBeNull();
      expect(blocks.map(textOf).filter((block) => !printed.includes(lettersOf(block)))).toEqual([]);
    });

    test('shows a blank with its own label for each variable that is left unfilled', async () => {
      const labels = (await template.wordingIn(language)).variables.map(({ label }) => label);
      const text = (await fillTemplate(template, language, {})).blocks.map(textOf).join('\n');

      expect(labels.filter((label) => !text.includes(`[${label}: ____`))).toEqual([]);
      expect(labels).toEqual([...new Set(labels)]);
    });

    if (language === 'en') return;

    test('has the variables, clauses, paragraphs and figures of the English original', async () => {
      const original = await template.wordingIn('en');
      const translation = await template.wordingIn(language);

      expect(translation.variables.map(({ id }) => id)).toEqual(original.variables.map(({ id }) => id));
      expect(outlineOf(translation)).toEqual(outlineOf(original));

      const texts = textsOf(translation);
      const lostFigures = [...textsOf(original)].flatMap(([place, english]) =>
        figuresIn(english)
          .filter((figure) => !figuresIn(texts.get(place) ?? '').includes(figure))
          .map((figure) => `${place} lacks ${figure}`),
      );
      expect(lostFigures).toEqual([]);
    });

    test('has no text that is untranslated or cut short', async () => {
      const original = textsOf(await template.wordingIn('en'));
      const translation = textsOf(await template.wordingIn(language));

      const faults = [...original].flatMap(([place, english]) => {
        const fault = findFault(translation.get(place) ?? '', english);
        return fault ? [`${place} ${fault}`] : [];
      });
      expect(faults).toEqual([]);
    });
  });
});

function sampleFor({ id, type }: Variable): string {
  return SAMPLES[type] ?? `Sample ${id.replaceAll('_', ' ')}`;
}

function textOf(block: Block): string {
  return 'content' in block ? block.content.map(({ text }) => text).join('') : '';
}

/** Hyphenation and page numbers interrupt a paragraph in a PDF, but add no letters to it. */
function lettersOf(text: string): string {
  return text.normalize('NFKC').replace(/\P{L}/gu, '');
}

function proseOf({ spans }: Provision): string {
  return spans.map((span) => (span.kind === 'text' ? span.text : ' ')).join('');
}

/** Every paragraph and item, under a name that tells a translator where it is. */
function provisionsOf(wording: LibraryWording): [string, Provision][] {
  const passages = [
    { id: 'parties', ...wording.parties },
    { id: 'preamble', paragraphs: wording.preamble },
    ...wording.clauses,
    ...wording.annexes,
    { id: 'execution', ...wording.execution },
  ];

  return passages.flatMap(({ id, paragraphs }) =>
    paragraphs.flatMap((paragraph, index): [string, Provision][] => {
      const place = `${id}, paragraph ${index + 1}`;
      const items = paragraph.items.map((item, at): [string, Provision] => [
        `${place}, item ${at + 1}`,
        item,
      ]);
      return [[place, paragraph], ...items];
    }),
  );
}

/** The placeholders and references of each provision, in an order that does not depend on grammar. */
function outlineOf(wording: LibraryWording): string[] {
  return provisionsOf(wording).map(([place, { spans }]) => {
    const names = spans.flatMap((span) => {
      if (span.kind === 'blank') return [span.name];
      return span.kind === 'reference' ? [`#${span.sectionId}`] : [];
    });
    return `${place}: ${names.toSorted().join(' ')}`;
  });
}

function textsOf(wording: LibraryWording): Map<string, string> {
  return new Map([
    ['title', wording.title],
    ['description', wording.description],
    ['category', wording.categoryName],
    ['notice', wording.phrases.notice],
    ...wording.variables.map(({ id, label }) => [`label of ${id}`, label] as const),
    ...[...wording.clauses, ...wording.annexes].map(({ id, title }) => [`title of ${id}`, title] as const),
    ...provisionsOf(wording).map(([place, provision]) => [place, proseOf(provision)] as const),
  ]);
}

function figuresIn(text: string): string[] {
  return text.match(/\d+/g) ?? [];
}

/** One or two words, such as "Software", may rightly be the same in two languages. Five in a row are not. */
function findFault(translated: string, english: string): string | undefined {
  const words = wordsOf(english);
  const translatedWords = ` ${wordsOf(translated).join(' ')} `;
  if (words.length < 3) return undefined;

  const runLength = Math.min(words.length, 5);
  for (let start = 0; start + runLength <= words.length; start++) {
    const run = words.slice(start, start + runLength).join(' ');
    if (translatedWords.includes(` ${run} `)) return `is still English: "${run}"`;
  }

  const isCutShort = english.length > 120 && translated.length < english.length * 0.65;
  return isCutShort ? 'is much shorter than the English' : undefined;
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/\p{L}+/gu) ?? [];
}
