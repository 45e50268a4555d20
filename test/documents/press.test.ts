import { existsSync } from 'node:fs';
import { afterAll, describe, expect, test } from '@jest/globals';
import { writeDocx } from '../../src/documents/docx/write-docx.js';
import { readPictureFile } from '../../src/documents/pictures.js';
import { signatureFontFile } from '../../src/documents/press/fonts.js';
import { PressThread } from '../../src/documents/press/thread.js';
import { openPress } from '../../src/documents/press.js';
import { generateSealIdentity } from '../../src/documents/seal/identity.js';
import { type Block, SIGNATURE_FONTS } from '../../src/documents/tree.js';
import { orThrow } from '../../src/domain/refusal.js';
import { checkStructure, countImages, pdfText } from '../support/pdf.js';
import { fontsOf, wordsOf } from './support/page-geometry.js';
import { jpeg, markedPicture } from './support/pictures.js';
import { blocksOf, documentOf, EVERY_BLOCK, EVERY_WORD, NAMES, NOW, paragraph } from './support/samples.js';

/** A4 less a margin of 25 mm, and a little for punctuation that hangs into it. */
const RIGHT_MARGIN = 528;

const press = openPress(await generateSealIdentity());
afterAll(() => press.close());

const render = (...blocks: Block[]): Promise<Buffer> => press.render(documentOf(...blocks), NOW);
const signedBy = (typed: string): Block => ({
  type: 'signatures',
  signatures: [{ mark: { typed }, captions: [] }],
});

describe('layout', () => {
  test('every kind of block prints, above a footer with page numbers', async () => {
    const pdf = await render(...EVERY_BLOCK);

    expect(pdfText(pdf)).toBe(`${EVERY_WORD[0]} Reference 42 1 / 2 ${EVERY_WORD[1]} Reference 42 2 / 2`);
    expect(checkStructure(pdf)).toMatchObject({ valid: true });
  });

  test('the same document gives the same bytes', async () => {
    expect((await render(...EVERY_BLOCK)).equals(await render(...EVERY_BLOCK))).toBe(true);
  });

  test('text that looks like Typst code prints as it is', async () => {
    const text = '#panic("x") #read("common.typ") $a$ *b* @c <d> \\ // e';

    expect(pdfText(await render(paragraph(text)))).toContain(text);
  });

  test('a table that crosses pages keeps every row and repeats its header', async () => {
    const rows = Array.from({ length: 100 }, (_, index) => `<tr><td>Row${index}<td>text`);
    const text = pdfText(await render(...blocksOf(`<table><tr><th>Item<th>Note${rows.join('')}`)));

    expect(text.match(/Row\d+/g)).toHaveLength(100);
    expect(text.match(/Item Note/g)).toHaveLength(text.match(/Reference 42/g)?.length ?? 0);
    expect(text).toContain('Reference 42 3 /');
  });

  test.each([
    ['a cell', '<table><tr><td>a<td>WORDS</table>'],
    ['a header cell', '<table><tr><th>WORDS<th>a<tr><td>b<td>c</table>'],
    ['a cell that spans rows', '<table><tr><td rowspan=2>WORDS<td>a<tr><td>b</table>'],
    ['a heading that was never closed', '<h1>WORDS'],
    ['a list item', '<ol><li>WORDS</ol>'],
    ['preformatted text', '<pre>WORDS</pre>'],
  ])('%s taller than a page loses no word', async (_name, html) => {
    const pdf = await render(...blocksOf(html.replace('WORDS', 'lorem '.repeat(2000))));

    expect(wordsOf(pdf).filter(({ text, bottom }) => text === 'lorem' && bottom < 775)).toHaveLength(2000);
  });

  test.each([
    ['ragged rows and spans that collide', '<table><tr><td>x<td rowspan=9>x<tr><td colspan=3>x<tr><tr><td>x'],
    ['lists nested 50 deep', '<ol><li>x'.repeat(50)],
    ['tables nested 20 deep', '<table><tr><td>x<td>'.repeat(20)],
    ['a page break inside a list', '<ul><li>x<p style="page-break-before:always">x'],
    ['a lettered list that starts at zero', '<ol type=a start=0><li>x'],
  ])('%s print all their text', async (_name, html) => {
    expect(pdfText(await render(...blocksOf(html))).match(/x/g)?.length).toBe(html.match(/>x/g)?.length);
  });

  test('a long hash wraps inside the margin, in a paragraph and in a cell, and gains no character', async () => {
    const hash = '9f86d081884c7d65'.repeat(16);
    const pdf = await render(...blocksOf(`<p>${hash}<table><tr><td>${hash}<td>a<td>b</table>`));

    expect(Math.max(...wordsOf(pdf).map(({ right }) => right))).toBeLessThan(RIGHT_MARGIN);
    expect(pdfText(pdf).replaceAll(' ', '')).toContain(hash + hash);
  });

  test('ordinary words stay whole in narrow columns, and so does a hash among the facts', async () => {
    const hash = '9f86d081884c7d65'.repeat(4);
    const table = blocksOf(`<table><tr>${'<td>a confidential note on an undertaking'.repeat(5)}`);
    const text = pdfText(
      await render(...table, { type: 'facts', facts: [{ label: 'SHA-256', value: hash }] }),
    );

    expect(text).toContain(`${'a confidential note on an undertaking '.repeat(5)}SHA-256 ${hash}`);
  });

  test('pictures print in the text and as signatures', async () => {
    const photograph = orThrow(readPictureFile(jpeg({ progressive: true }), 'photograph'));
    const signatures = [{ mark: { picture: markedPicture() }, captions: ['Ana'] }];
    const pdf = await render(
      { type: 'image', image: photograph, alt: '' },
      { type: 'signatures', signatures },
    );

    expect(countImages(pdf)).toBe(2);
  });

  test('a picture that the typesetter rejects after all is named in its place', async () => {
    const image = { ...markedPicture(), base64: 'AAAA' };
    const pdf = await render(
      { type: 'image', image, alt: 'Logo' },
      { type: 'image', image: markedPicture(), alt: '' },
    );

    expect(pdfText(pdf)).toContain('[Unreadable picture]');
    expect(countImages(pdf)).toBe(1);
  });
});

describe('scripts', () => {
  test.each(['Polish', 'Greek', 'Cyrillic', 'Chinese', 'Japanese', 'Korean', 'Thai'] as const)(
    '%s reads back from the text and from a typed signature',
    async (script) => {
      const text = pdfText(await render(paragraph(NAMES[script]), signedBy(NAMES[script])));

      expect(text.replaceAll(' ', '')).toContain(NAMES[script].replaceAll(' ', '').repeat(2));
    },
  );

  // Poppler does not give these back in the order in which they were written.
  test.each([
    ['Arabic', 'NotoSansArabic'],
    ['Hebrew', 'NotoSansHebrew'],
    ['Hindi', 'NotoSansDevanagari'],
  ] as const)('%s is set in its own font, in the text and as a typed signature', async (script, font) => {
    expect(fontsOf(await render(paragraph(NAMES[script])))).toContain(font);
    expect(fontsOf(await render(signedBy(NAMES[script])))).toContain(font);
  });

  test('a Hebrew paragraph starts at the right margin and runs leftwards', async () => {
    const words = wordsOf(await render(paragraph('סעיף 111 וגם 222')));
    const leftOf = (wanted: string): number => words.find(({ text }) => text === wanted)?.left ?? Number.NaN;

    expect(leftOf('222')).toBeGreaterThan(400);
    expect(leftOf('111')).toBeGreaterThan(leftOf('222'));
  });

  test('a character that no font has blocks nothing', async () => {
    const odd = 'before \u{10fffd}\u{13000}\ud800\u0000 after';

    expect(pdfText(await render(paragraph(odd), signedBy(odd)))).toMatch(/before.*after.*before.*after/);
  });

  test('each hand for signatures prints in its own font, which a page can also serve', async () => {
    const signatures = SIGNATURE_FONTS.map((font) => ({ mark: { typed: 'Ana', font }, captions: [] }));
    const pdf = await render({ type: 'signatures', signatures });

    expect(fontsOf(pdf)).toEqual(expect.arrayContaining(['DancingScript', 'GreatVibes', 'Caveat']));
    expect(SIGNATURE_FONTS.map(signatureFontFile).filter((file) => existsSync(file))).toHaveLength(3);
  });

  test('a very long typed name shrinks to fit its line', async () => {
    const words = wordsOf(await render(signedBy('Wolfeschlegelstein '.repeat(8))));

    expect(Math.max(...words.filter(({ top }) => top < 700).map(({ right }) => right))).toBeLessThan(290);
  });
});

describe('the thread', () => {
  test('a job that fails does not affect those queued behind it', async () => {
    const broken = { type: 'list' } as Block;
    const outcomes = await Promise.allSettled([render(broken), render(paragraph('fine'))]);

    expect(outcomes.map(({ status }) => status)).toEqual(['rejected', 'fulfilled']);
  });

  test('it reads Word files and Markdown, and hands refusals back as values', async () => {
    expect(await press.readDocx(await writeDocx(documentOf(paragraph('Rent'))), 'file')).toEqual([
      paragraph('Rent'),
    ]);
    expect(await press.readMarkdown('', 'file')).toMatchObject({ refused: 'empty_document', field: 'file' });
  });

  test('a closed press takes no more work', async () => {
    const thread = new PressThread();
    await thread.close();

    await expect(thread.run('render', { document: documentOf(), at: NOW })).rejects.toThrow('closed');
  });
});
