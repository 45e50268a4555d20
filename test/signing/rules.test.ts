import { describe, expect, test } from '@jest/globals';
import { titled } from '../../src/documents/envelope/signed-document.js';
import { decideKeepSealed } from '../../src/domain/envelope/completion.js';
import { decideDelete, decideExpire, decideVoid } from '../../src/domain/envelope/endings.js';
import { signersAt } from '../../src/domain/envelope/envelope.js';
import { LANGUAGES, TEXTS } from '../../src/domain/envelope/languages.js';
import { decideRemind, decideResend } from '../../src/domain/envelope/reminders.js';
import { decideRevise, decideSend } from '../../src/domain/envelope/rules.js';
import { decideDecline, decideNoteView } from '../../src/domain/envelope/signing.js';
import { DAY, secondsAfter } from '../../src/domain/time.js';
import { addresseesOf, creation, SIGNERS, START, signing } from './support.js';

const day = (number) => secondsAfter(START, number * DAY);
const declining = (envelope, signerId) =>
  decideDecline(envelope, { signerId, reason: 'Too dear', channel: 'own-link', at: START });

const sent = creation().state;
const partial = signing(sent, 'ana').state;
const completed = signing(partial, 'bo').state;
const PDFS = { document: Buffer.from('document'), certificate: Buffer.from('certificate') };

describe('a draft', () => {
  const draft = creation({ isDraft: true });

  test('mails nobody, has no working links and cannot be signed', () => {
    expect(draft).toMatchObject({ letters: [], tokens: [], state: { status: 'draft', expiresAt: null } });
    expect(signing(draft.state, 'ana').refused).toBe('envelope_draft');
    expect(signersAt(draft.state, 'bo@example.com')).toEqual([]);
  });

  test('has its thirty days from when it is sent', () => {
    const sending = decideSend(draft.state, day(100));

    expect(sending.state).toMatchObject({ status: 'pending', expiresAt: day(130) });
    expect(addresseesOf(sending)).toEqual(['Ana@Example.com', 'bo@example.com']);
    expect(decideSend(sending.state, day(100)).refused).toBe('not_a_draft');
  });

  test('gets a new file for a new text, and nothing changes once it is sent', () => {
    const change = { paper: { content: '<p>More rent</p>', display: '[]' }, at: START };
    const names = [...draft.files, ...decideRevise(draft.state, change).files].map(({ name }) => name);

    expect(new Set(names).size).toBe(4);
    expect(decideRevise(sent, change).refused).toBe('not_a_draft');
  });

  test('cannot swap its PDF for one that lacks a field’s page', () => {
    const signers = [{ ...SIGNERS[0], placements: [{ page: 3, x: 1, y: 1, width: 9, height: 9 }] }];
    const { state } = creation({ isDraft: true, pdfPages: 3, signers });

    expect(
      decideRevise(state, { paper: { content: 'pdf', display: '[]', pdfPages: 2 }, at: START }),
    ).toMatchObject({
      refused: 'no_such_page',
      field: 'signers[0].fields[0].page',
    });
  });
});

describe('signing', () => {
  test('takes one signature for each signer, and whoever has signed cannot decline', () => {
    expect(signing(partial, 'ana').refused).toBe('already_signed');
    expect(declining(partial, 'ana').refused).toBe('already_signed');
  });

  test('in sequence invites each signer when their turn comes, and refuses them before', () => {
    const first = creation({ signingOrder: 'sequential' });

    expect(addresseesOf(first)).toEqual(['Ana@Example.com']);
    expect(signing(first.state, 'bo').refused).toBe('not_your_turn');
    expect(addresseesOf(signing(first.state, 'ana'))).toEqual(['bo@example.com']);
  });

  test('at the deadline is too late, whether or not the timer has fired', () => {
    expect(signing(sent, 'ana', { at: day(30) }).refused).toBe('envelope_expired');
    expect(decideExpire(completed, day(30))).toBe('unchanged');
  });

  test('does not let a named signer take another name', () => {
    expect(signing(sent, 'ana', { signerName: 'Eve' }).state.signers[0].name).toBe('Ana');
  });

  test('notes only the first view', () => {
    expect(decideNoteView(decideNoteView(sent, 'ana', START).state, 'ana', day(1))).toBe('unchanged');
  });
});

describe('endings', () => {
  test.each([
    ['declined', () => declining(partial, 'bo')],
    ['voided', () => decideVoid(partial, 'Wrong rent', START)],
    ['expired', () => decideExpire(partial, day(30))],
  ])('once it is %s, everybody is told and nobody can sign', (status, end) => {
    const ending = end();

    expect(addresseesOf(ending)).toEqual(['sam@example.com', 'Ana@Example.com', 'bo@example.com']);
    expect(ending.announcements.map(({ event }) => event)).toEqual([`document.${status}`]);
    expect(signing(ending.state, 'bo').refused).toBe(`envelope_${status}`);
  });

  test('a signer whose turn never came is not told', () => {
    const { state } = creation({ signingOrder: 'sequential' });
    expect(addresseesOf(declining(state, 'ana'))).not.toContain('bo@example.com');
  });

  test('what everyone has signed can be neither voided nor deleted', () => {
    expect(decideVoid(completed, null, START).refused).toBe('envelope_completed');
    expect(decideDelete(completed).refused).toBe('already_signed');
  });
});

describe('reminders and links', () => {
  test('a reminder goes only to those who have not signed', () => {
    expect(decideRemind(partial, day(6))).toBe('unchanged');
    expect(addresseesOf(decideRemind(partial, day(7)))).toEqual(['bo@example.com']);
  });

  test('a reminder that falls due after the deadline expires the envelope instead', () => {
    expect(decideRemind(sent, day(31)).state.status).toBe('expired');
  });

  test('an address in another letter case keeps its link, and another address gets a new one', () => {
    const resend = (email) =>
      decideResend(sent, { signerId: 'ana', correction: { email, linkToken: 'new' }, at: START });

    expect(resend('ANA@example.COM').letters[0].link.path).toBe('/sign/link-ana');
    expect(resend('anna@example.com').letters[0]).toMatchObject({
      to: { email: 'anna@example.com' },
      link: { path: '/sign/new' },
    });
    expect(signersAt(sent, 'ana@example.com')).toHaveLength(1);
  });
});

describe('the seal', () => {
  test('is kept once', () => {
    expect(decideKeepSealed(decideKeepSealed(completed, PDFS, []).state, PDFS, [])).toBe('unchanged');
  });

  test('is mailed once to each address, whatever its letter case', () => {
    const sender = { accountId: 'account-1', name: 'Ana', email: 'ana@example.com' };
    expect(addresseesOf(decideKeepSealed({ ...completed, sender }, PDFS, []))).toEqual([
      'Ana@Example.com',
      'bo@example.com',
    ]);
  });

  test('is only linked when it is too large for a mail', () => {
    const [letter] = decideKeepSealed(completed, { ...PDFS, document: Buffer.alloc(8_000_000) }, []).letters;

    expect(letter.attachment).toBeUndefined();
    expect(letter.link.path).toBe('/api/v1/envelopes/envelope-1/pdf');
  });
});

test('a document gets its title once, whether or not its text opens with one', () => {
  const title = { type: 'title', text: 'Lease' };
  const ownTitle = { type: 'title', text: 'Lease Agreement', subtitle: 'Lease' };
  const rent = { type: 'heading', level: 1, content: [{ text: 'Rent' }] };

  expect(titled('Lease', [rent])).toEqual([title, rent]);
  expect(titled('lease', [{ ...rent, content: [{ text: 'Lease' }] }, rent])).toEqual([title, rent]);
  expect(titled('Lease', [ownTitle, rent])).toEqual([ownTitle, rent]);
});

describe('languages', () => {
  test.each(LANGUAGES.filter((language) => language !== 'en'))(
    '%s has its own words and the same slots',
    (language) => {
      const slotsOf = (text) => text.match(/\{\w+\}/g)?.sort();

      for (const part of ['mail', 'page']) {
        for (const [key, english] of Object.entries(TEXTS.en[part])) {
          const text = TEXTS[language][part][key];
          expect([key, slotsOf(text)]).toEqual([key, slotsOf(english)]);
          if (english.length > 15) expect(text).not.toBe(english);
        }
      }
    },
  );

  test('a mail is in the envelope’s language, and a title is never read as a slot', () => {
    const [letter] = creation({ language: 'pl', title: '{sender} $&' }).letters;

    expect(letter.subject).toBe('Prośba o podpis: {sender} $&');
    expect(letter.paragraphs.at(-1)).toContain('31 stycznia 2030, 12:00 UTC');
  });
});
