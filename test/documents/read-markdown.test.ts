import { describe, expect, test } from '@jest/globals';
import { decodeText } from '../../src/documents/decode-text.js';
import { readMarkdown } from '../../src/documents/markdown/read-markdown.js';
import { paragraph } from './support/samples.js';

describe('Markdown', () => {
  test('headings, emphasis, lists and tables map to the tree', () => {
    const text =
      '# Lease\n\n**Rent** is\ndue.\n\n3. keys\n   - front\n\n| Item | Fee |\n|---|--:|\n| Deposit | 900 |';

    expect(readMarkdown(text, 'file')).toMatchObject([
      { type: 'heading', level: 1, content: [{ text: 'Lease' }] },
      { type: 'paragraph', content: [{ text: 'Rent', bold: true }, { text: ' is due.' }] },
      {
        type: 'list',
        start: 3,
        items: [[paragraph('keys'), { ordered: false, items: [[paragraph('front')]] }]],
      },
      {
        type: 'table',
        rows: [
          [{ header: true }, { header: true }],
          [{}, { blocks: [{ align: 'right' }] }],
        ],
      },
    ]);
  });

  test('item (c) stays item (c)', () => {
    expect(readMarkdown('(c) "costs" -- all', 'file')).toEqual([paragraph('(c) "costs" -- all')]);
  });

  test('a placeholder in angle brackets is text, not a tag', () => {
    expect(readMarkdown('Between <Client Name> and<br><u>us</u>\n\n<Date>', 'file')).toEqual([
      {
        type: 'paragraph',
        content: [{ text: 'Between <Client Name> and\n' }, { text: 'us', underline: true }],
      },
      paragraph('<Date>'),
    ]);
  });

  test('HTML inside it is sanitised like any other', () => {
    expect(readMarkdown('<script>a()</script>\n\ntext', 'file')).toEqual([paragraph('text')]);
  });

  test('nesting too deep to read is refused, not dropped', () => {
    expect(readMarkdown(`Intro\n\n${'>'.repeat(500)} deep`, 'file')).toMatchObject({
      refused: 'document_too_complex',
    });
  });

  test('a binary file is refused', () => {
    expect(readMarkdown('PK\u0003\u0004\0\0', 'file')).toMatchObject({ refused: 'not_text', field: 'file' });
  });
});

describe('text files as people save them', () => {
  const text = '# Café\n“5 €” – due\n';
  const utf16 = (content: string): Buffer => Buffer.from(content, 'utf16le');

  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16 LE', utf16(`\ufeff${text}`)],
    ['UTF-16 BE', utf16(`\ufeff${text}`).swap16()],
    ['UTF-16 without a mark', utf16(text)],
    ['Windows-1252', Buffer.from('# Caf\xe9\n\x935 \x80\x94 \x96 due\n', 'latin1')],
    [
      'UTF-8 with one stray byte',
      Buffer.concat([Buffer.from('# Caf\xe9', 'latin1'), Buffer.from(text.slice(6))]),
    ],
    ['Windows line endings', Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['old Mac line endings', Buffer.from(text.replaceAll('\n', '\r'))],
  ])('%s', (_name, bytes) => {
    expect(decodeText(bytes)).toBe(text);
  });

  test('HTML in the code page that it declares', () => {
    expect(decodeText(Buffer.from('<meta charset="windows-1251">\xc4\xe0', 'latin1'))).toMatch(/>Да$/);
  });
});
