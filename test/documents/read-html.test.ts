import { describe, expect, test } from '@jest/globals';
import { readHtml } from '../../src/documents/html/read-html.js';
import { plainText } from '../../src/documents/plain-text.js';
import { dataUrl, markedPng } from './support/pictures.js';
import { blocksOf, paragraph } from './support/samples.js';

const textOf = (html: string): string => plainText(blocksOf(html));

describe('HTML as people paste it', () => {
  test('from Word, clause numbers, bullets and page breaks survive and the markup does not', () => {
    const item = (level: number, marker: string, text: string): string => `
      <p class=MsoListParagraph style='text-indent:-.25in;
        mso-list:l0 level${level} lfo1'><![if !supportLists]><span><span style='mso-list:Ignore'>${marker}<span
        style='font:7.0pt "Times New Roman"'>&nbsp;&nbsp; </span></span></span><![endif]>${text}<o:p></o:p></p>`;

    const blocks = blocksOf(`<html xmlns:o="urn:schemas-microsoft-com:office:office"><head>
      <!--[if gte mso 9]><xml><w:WordDocument><w:View>Normal</w:View></w:WordDocument></xml><![endif]-->
      <style><!-- /* Styles */ p.MsoTitle, li.MsoTitle {text-align:center; font-weight:bold} --></style></head>
      <body><!--StartFragment--><p class=MsoTitle>Lease<o:p></o:p></p><p class=MsoNormal><o:p>&nbsp;</o:p></p>
      ${item(1, '4.1', 'Rent is\n due')}${item(2, '(a)', 'monthly')}${item(1, '·', 'Keys')}
      <br clear=all style='page-break-before:always'><p>Annex`);

    expect(blocks).toEqual([
      { type: 'paragraph', align: 'center', content: [{ text: 'Lease', bold: true }] },
      { type: 'numbered', number: '4.1', depth: 0, content: [{ text: 'Rent is due' }] },
      { type: 'numbered', number: '(a)', depth: 1, content: [{ text: 'monthly' }] },
      { type: 'numbered', number: '•', depth: 0, content: [{ text: 'Keys' }] },
      { type: 'pageBreak' },
      paragraph('Annex'),
    ]);
  });

  test('from Google Docs, only what was bold is bold, and a list beside its item nests under it', () => {
    const blocks = blocksOf(`<meta charset="utf-8"><b style="font-weight:normal;" id="docs-internal-guid-1">
      <p dir="ltr"><span style="font-weight:400;white-space:pre-wrap;">The </span><span style="font-weight:700;">Tenant</span></p>
      <ol><li style="list-style-type:decimal"><p>pays</p></li><ol><li style="list-style-type:lower-alpha"><p>rent</p></li></ol>
      <li><p>repairs</p></li></ol></b>`);

    const inner = { type: 'list', ordered: true, numbering: 'a', items: [[paragraph('rent')]] };
    expect(blocks).toEqual([
      { type: 'paragraph', content: [{ text: 'The ' }, { text: 'Tenant', bold: true }] },
      { type: 'list', ordered: true, items: [[paragraph('pays'), inner], [paragraph('repairs')]] },
    ]);
  });

  test.each([
    ['unclosed tags', '<p>one <b>two<p>three<ul><li>four<li>five', 'one two\nthree\nfour\nfive'],
    ['entities', 'A &amp; B &lt;C&gt; &euro;5 &#8220;x&#x201D; &sect 4 AT&T', 'A & B <C> €5 “x” § 4 AT&T'],
    ['unknown tags', '<st1:place>Paris</st1:place> <x-y>office</x-y>', 'Paris office'],
    ['text astray in a table', '<table>a<caption>b</caption><tr><td>c<td>d</table>', 'a\nb\nc\nd'],
    ['text astray in a list', '<ul>a<li>b</li>c</ul>', 'a\nb\nc'],
    ['definitions', '<dl><dt>Term<dd>Meaning</dl>', 'Term\nMeaning'],
    ['line breaks', 'Acme Ltd<br>\n  1 High St', 'Acme Ltd\n1 High St'],
    ['form controls', '<input type=checkbox checked> Yes <input value=Ana>', '☒ Yes Ana'],
    ['control characters', 'a\u0007b\ud800', 'ab\ufffd'],
    ['lists nested 50 deep', '<ul><li>x'.repeat(50), Array(50).fill('x').join('\n')],
  ])('%s keep their text', (_name, html, text) => {
    expect(textOf(html)).toBe(text);
  });

  test('a list keeps the numbers that its text may cite', () => {
    expect(blocksOf('<ol type=I start=4><li>a<li value=9>b<li>c</ol>')).toMatchObject([
      { numbering: 'I', start: 4, items: [[paragraph('a')]] },
      { numbering: 'I', start: 9, items: [[paragraph('b')], [paragraph('c')]] },
    ]);
  });

  test('a table keeps its header and its spans', () => {
    const [table] = blocksOf('<table><thead><tr><td colspan=2>a<tbody><tr><td rowspan=2>b<td>c<tr><td>d');

    expect(table).toMatchObject({ rows: [[{ header: true, colspan: 2 }], [{ rowspan: 2 }, {}], [{}]] });
  });

  test('a picture in a data URL is kept at the size at which it was shown', () => {
    expect(
      blocksOf(`<center><img src="${dataUrl(markedPng())}" alt=Logo style="width:1in"></center>`),
    ).toMatchObject([{ type: 'image', alt: 'Logo', width: 96, align: 'center', image: { width: 80 } }]);
  });
});

describe('what is left out', () => {
  test('scripts, frames, handlers and unsafe links leave nothing behind', () => {
    const html = `<script>a()</script><iframe src=x>b</iframe><svg><script>c()</script></svg>
      <p onclick="d()"><a href=" java\tscript:e()">safe</a></p>`;

    expect(blocksOf(html)).toEqual([paragraph('safe')]);
  });

  test('text that the sender could not see is not signed', () => {
    expect(textOf('<p>a<span style="display: none">b</span><span hidden>c</span><!-- d -->')).toBe('a');
  });

  test('a picture that would have to be fetched leaves a note, and no address', () => {
    const blocks = blocksOf('<img src="https://example.com/logo.png" alt="Our logo">');

    expect(plainText(blocks)).toBe('[Picture not included: Our logo]');
    expect(JSON.stringify(blocks)).not.toContain('example.com');
  });
});

describe('refusals name the field', () => {
  test.each([
    ['nothing to show', '<p>&nbsp;</p><script>a()</script>', 'empty_document'],
    ['more than 2 MB', 'é'.repeat(1_100_000), 'document_too_large'],
    ['a damaged picture', `<img src="${dataUrl(markedPng().subarray(0, 60))}">`, 'invalid_picture'],
    ['endless nesting', '<div>'.repeat(400_000), 'document_too_complex'],
    ['more paragraphs than can be printed', '<p>x'.repeat(21_000), 'document_too_complex'],
    ['a table too wide for a page', `<table><tr>${'<td>x'.repeat(31)}`, 'document_too_complex'],
    [
      'a table made wide by spans',
      `<table>${'<tr><td rowspan=999 colspan=9>x'.repeat(999)}`,
      'document_too_complex',
    ],
  ])('%s', (_name, html, refused) => {
    expect(readHtml(html, 'content')).toMatchObject({ refused, field: 'content' });
  });

  test('a tag with endless attributes does not stall the reader', () => {
    const attributes = Array.from({ length: 100_000 }, (_, index) => `a${index}`).join(' ');
    const started = performance.now();

    expect(textOf(`<p ${attributes}>text`)).toBe('text');
    expect(performance.now() - started).toBeLessThan(10_000);
  });
});
