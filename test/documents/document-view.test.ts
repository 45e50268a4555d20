import { expect, test } from '@jest/globals';
import { h } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { DocumentView } from '../../src/documents/html/document-view.js';
import { plainText } from '../../src/documents/plain-text.js';
import type { Block } from '../../src/documents/tree.js';
import { blocksOf, EVERY_BLOCK, EVERY_WORD, NAMES, paragraph } from './support/samples.js';

const htmlOf = (blocks: Block[]): string => renderToString(h(DocumentView, { blocks }));

test('the page shows the words that the PDF prints', () => {
  const html = htmlOf(EVERY_BLOCK);

  expect(plainText(blocksOf(html)).replaceAll('\n', ' ')).toBe(
    EVERY_WORD.join(' ').replace(/iii\. |iv\. /g, ''),
  );
  expect(html).toContain('start="3" type="i"');
});

test('it needs no inline style, which the content security policy forbids', () => {
  expect(htmlOf(EVERY_BLOCK)).not.toContain('style');
});

test('an unsafe link is dropped whatever the tree came from, and a safe one sends no referrer', () => {
  const link = (href: string): string => htmlOf([{ type: 'paragraph', content: [{ text: 'terms', href }] }]);

  expect(link('javascript:alert(1)')).not.toContain('href');
  expect(link('https://example.com/')).toMatch(/<a href="https:\/\/example.com\/"[^>]*noreferrer/);
});

test('a Hebrew list runs from the right', () => {
  expect(htmlOf([{ type: 'list', ordered: true, items: [[paragraph(NAMES.Hebrew)]] }])).toContain(
    '<ol dir="rtl"',
  );
});
