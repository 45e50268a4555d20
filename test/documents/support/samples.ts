import { readHtml } from '../../../src/documents/html/read-html.js';
import type { Block, Document } from '../../../src/documents/tree.js';
import { orThrow } from '../../../src/domain/refusal.js';

export const NOW = new Date().toISOString();
export const OCCASION = { at: NOW, reason: 'Signed by all parties' };

export const NAMES = {
  Polish: 'Żaneta Łęczyńska',
  Greek: 'Γιώργος Παπαδόπουλος',
  Cyrillic: 'Юлія Щербакова',
  Chinese: '王秀英與陳美麗',
  Japanese: '渡辺さくらカタカナ',
  Korean: '김민준',
  Arabic: 'محمد عبد الله',
  Hebrew: 'דוד בן גוריון',
  Hindi: 'प्रिया क्षत्रिय',
  Thai: 'สมชาย ใจดี',
};

export function documentOf(...blocks: Block[]): Document {
  return { title: 'Lease', language: 'en', footer: 'Reference 42', blocks };
}

export function paragraph(text: string): Block {
  return { type: 'paragraph', content: [{ text }] };
}

export function blocksOf(html: string): Block[] {
  return orThrow(readHtml(html, 'content'));
}

/** One block of every kind but a picture. */
export const EVERY_BLOCK: Block[] = [
  { type: 'title', text: 'Lease of premises', subtitle: 'Acme and Globex' },
  { type: 'heading', level: 1, content: [{ text: 'Terms' }] },
  {
    type: 'paragraph',
    content: [{ text: 'The ' }, { text: 'Tenant', bold: true }, { text: ' pays <rent> & costs.' }],
  },
  { type: 'numbered', number: '4.2', depth: 0, content: [{ text: 'Rent is due monthly' }] },
  { type: 'numbered', number: '(a)', depth: 1, content: [{ text: 'in advance' }] },
  {
    type: 'list',
    ordered: true,
    start: 3,
    numbering: 'i',
    items: [[paragraph('keys')], [paragraph('codes')]],
  },
  { type: 'quote', blocks: [paragraph('As seen')] },
  { type: 'preformatted', text: 'IBAN DE89' },
  { type: 'rule' },
  {
    type: 'table',
    rows: [
      [{ header: true, colspan: 2, blocks: [paragraph('Fees')] }],
      [{ blocks: [paragraph('Deposit')] }, { blocks: [paragraph('€900')] }],
    ],
  },
  { type: 'pageBreak' },
  { type: 'facts', facts: [{ label: 'Law', value: 'Spain' }] },
  { type: 'signatures', signatures: [{ mark: { typed: 'Ana Ruiz' }, captions: ['For Acme'] }] },
];

/** The words of `EVERY_BLOCK` as a reader meets them, up to its page break and after it. */
export const EVERY_WORD = [
  'Lease of premises Acme and Globex Terms The Tenant pays <rent> & costs. 4.2 Rent is due monthly (a) in advance iii. keys iv. codes As seen IBAN DE89 Fees Deposit €900',
  'Law Spain Ana Ruiz For Acme',
] as const;
