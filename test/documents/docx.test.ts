import { describe, expect, test } from '@jest/globals';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { readDocx } from '../../src/documents/docx/read-docx.js';
import { writeDocx } from '../../src/documents/docx/write-docx.js';
import { plainText } from '../../src/documents/plain-text.js';
import type { Block } from '../../src/documents/tree.js';
import { orThrow } from '../../src/domain/refusal.js';
import { markedPicture } from './support/pictures.js';
import { documentOf, EVERY_BLOCK, EVERY_WORD, NAMES, paragraph } from './support/samples.js';

const NAMESPACE = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"';

/** A Word file from the XML inside its body and, by name, inside its other parts. */
function docxOf(body: string, parts: Record<string, string> = {}): Buffer {
  const entries = Object.entries({ document: `<w:body>${body}</w:body>`, ...parts }).map(([name, xml]) => [
    `word/${name}.xml`,
    new Uint8Array(Buffer.from(`<w:${name} ${NAMESPACE}>${xml}</w:${name}>`)),
  ]);
  return Buffer.from(zipSync(Object.fromEntries(entries)));
}

const run = (text: string): string => `<w:r><w:t xml:space="preserve">${text}</w:t></w:r>`;
const item = (list: number, depth: number, text: string): string =>
  `<w:p><w:pPr><w:numPr><w:ilvl w:val="${depth}"/><w:numId w:val="${list}"/></w:numPr></w:pPr>${run(text)}</w:p>`;
const level = (depth: number, format: string, pattern: string): string =>
  `<w:lvl w:ilvl="${depth}"><w:start w:val="1"/><w:numFmt w:val="${format}"/><w:lvlText w:val="${pattern}"/></w:lvl>`;

const numbering = `
  <w:abstractNum w:abstractNumId="0">
    ${level(0, 'decimal', '%1.')}${level(1, 'decimal', '%1.%2')}${level(2, 'lowerRoman', '(%3)')}
  </w:abstractNum>
  <w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>
  <w:num w:numId="2">
    <w:abstractNumId w:val="0"/><w:lvlOverride w:ilvl="0"><w:startOverride w:val="1"/></w:lvlOverride>
  </w:num>`;

const read = async (docx: Buffer): Promise<Block[]> => orThrow(await readDocx(docx, 'file'));

describe('reading', () => {
  test('clauses get the numbers that Word shows, across interruptions and restarts', async () => {
    const body = [
      ...[item(1, 0, 'a'), item(1, 1, 'b'), item(1, 2, 'c'), item(1, 2, 'd'), `<w:p>${run('aside')}</w:p>`],
      ...[item(1, 1, 'e'), item(1, 0, 'f'), item(1, 1, 'g'), item(2, 0, 'h')],
    ];
    const blocks = await read(docxOf(body.join(''), { numbering }));

    expect(plainText(blocks)).toBe('1. a\n1.1 b\n(i) c\n(ii) d\naside\n1.2 e\n2. f\n2.1 g\n1. h');
    expect(blocks[2]).toMatchObject({ type: 'numbered', depth: 2 });
  });

  test('a heading takes its number and its alignment from its style', async () => {
    const styles = `<w:style w:type="paragraph" w:styleId="berschrift1"><w:name w:val="heading 1"/>
      <w:pPr><w:numPr><w:numId w:val="1"/></w:numPr><w:jc w:val="center"/></w:pPr></w:style>`;
    const body = `<w:p><w:pPr><w:pStyle w:val="berschrift1"/></w:pPr>${run('Miete')}</w:p>`;
    const blocks = await read(docxOf(body, { numbering, styles }));

    expect(blocks).toMatchObject([{ type: 'heading', level: 1, align: 'center' }]);
    expect(plainText(blocks)).toBe('1. Miete');
  });

  test('cross-references, insertions and footnotes stay; deletions and hidden text go', async () => {
    const body = `<w:p>${run('See ')}<w:fldSimple w:instr="REF a">${run('4.2')}</w:fldSimple>
      <w:ins>${run(' now')}</w:ins><w:del><w:r><w:delText>then</w:delText></w:r></w:del>
      <w:r><w:rPr><w:vanish/></w:rPr><w:t>secret</w:t></w:r><w:r><w:footnoteReference w:id="1"/></w:r></w:p>`;
    const footnotes = `<w:footnote w:id="1"><w:p>${run('As amended')}</w:p></w:footnote>`;

    expect(plainText(await read(docxOf(body, { footnotes })))).toBe('See 4.2 now[1]\nAs amended');
  });

  test('a zip bomb is refused, whether or not it admits its size', async () => {
    const bomb = docxOf(' '.repeat(9_000_000));
    expect(await readDocx(bomb, 'file')).toMatchObject({ refused: 'document_too_large', field: 'file' });

    bomb.writeUInt32LE(100, bomb.lastIndexOf('PK\u0001\u0002') + 24);
    expect(await readDocx(bomb, 'file')).toMatchObject({ refused: 'docx_broken' });
  });

  test.each([
    ['a file cut short', docxOf(item(1, 0, 'a')).subarray(0, 90), 'docx_broken'],
    ['an archive of something else', Buffer.from(zipSync({ 'notes.txt': new Uint8Array(3) })), 'docx_broken'],
    ['a .doc or a file with a password', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'docx_unsupported'],
    ['an empty document', docxOf('<w:p/>'), 'empty_document'],
  ])('%s is refused with its cause', async (_name, file, refused) => {
    expect(await readDocx(file, 'file')).toMatchObject({ refused, field: 'file' });
  });
});

describe('writing', () => {
  test('a DOCX has the words that the PDF prints, in the same order', async () => {
    const blocks = await read(await writeDocx(documentOf(...EVERY_BLOCK)));

    expect(plainText(blocks).replace(/\s+/g, ' ')).toBe(EVERY_WORD.join(' '));
  });

  test('a picture keeps its bytes, its description and its size', async () => {
    const picture: Block = {
      type: 'image',
      image: markedPicture(),
      alt: 'Logo',
      width: 120,
      align: 'center',
    };

    expect(await read(await writeDocx(documentOf(picture)))).toEqual([picture]);
  });

  test('Arabic runs from the right, control characters are left out, and pages are numbered', async () => {
    const parts = unzipSync(await writeDocx(documentOf(paragraph(`${NAMES.Arabic}\u0001`))));
    const xmlOf = (name: string): string => strFromU8(parts[`word/${name}.xml`] ?? new Uint8Array());

    expect(xmlOf('document')).toMatch(new RegExp(`<w:bidi/>.*<w:rtl/>.*>${NAMES.Arabic}<`));
    expect(xmlOf('footer1')).toMatch(/Reference 42.*PAGE.*NUMPAGES/);
  });
});
