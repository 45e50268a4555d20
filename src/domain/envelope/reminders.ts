import { type Decision, UNCHANGED } from '../case.js';
import { isRefusal, refuse } from '../refusal.js';
import { comparable } from '../text.js';
import { DAY, type Instant, secondsAfter } from '../time.js';
import { decideExpire } from './endings.js';
import { awaitedSigners, type Envelope, hasExpired, isOpen, withSigner } from './envelope.js';
import { termsHashOf } from './integrity.js';
import { invitations } from './letters.js';
import { signerInTurn } from './turns.js';

const MOST_REMINDERS = 10;

export interface Resend {
  signerId: string;
  /** A corrected address, and the link that takes the place of the one that went astray. */
  correction?: { email: string; linkToken: string } | undefined;
  at: Instant;
}

/** Plans the next reminder for those who are awaited, of whom `sent` have gone out already. */
export function withRemindersFrom(envelope: Envelope, at: Instant, sent = 0): Envelope {
  const { everyDays } = envelope.reminders;
  const nextAt = secondsAfter(at, everyDays * DAY);

  const isWanted =
    everyDays > 0 &&
    sent < MOST_REMINDERS &&
    !hasExpired(envelope, nextAt) &&
    awaitedSigners(envelope).some(({ email }) => email !== null);
  return { ...envelope, reminders: { everyDays, sent, nextAt: isWanted ? nextAt : null } };
}

export function decideRemind(envelope: Envelope, at: Instant): Decision<Envelope> {
  // After an outage, a reminder can fall due when its link no longer works.
  if (hasExpired(envelope, at)) return decideExpire(envelope, at);

  const { nextAt, sent } = envelope.reminders;
  if (!isOpen(envelope) || nextAt === null || at < nextAt) return UNCHANGED;

  const awaited = awaitedSigners(envelope);
  return {
    state: withRemindersFrom(envelope, at, sent + 1),
    events: [{ type: 'signersReminded', data: { signerIds: awaited.map(({ id }) => id) } }],
    letters: invitations(envelope, awaited, 'reminder'),
  };
}

export function decideResend(envelope: Envelope, { signerId, correction, at }: Resend): Decision<Envelope> {
  const signer = signerInTurn(envelope, signerId, at);
  if (isRefusal(signer)) return signer;
  if (signer.email === null) {
    const message = 'This party has no e-mail address. Pass the shared link on yourself.';
    return refuse('conflict', 'no_address', message, 'signerId');
  }

  const data = { signerId, signerName: signer.name };
  if (!correction || comparable(correction.email) === signer.mailbox)
    return { events: [{ type: 'linkResent', data }], letters: invitations(envelope, [signer]) };

  const moved = { ...signer, ...correction, mailbox: comparable(correction.email), viewedAt: null };
  const corrected = withSigner(envelope, moved);
  return {
    state: corrected,
    events: [
      {
        type: 'addressCorrected',
        data: {
          ...data,
          from: signer.email,
          to: moved.email,
          status: envelope.status,
          termsHash: termsHashOf(corrected),
        },
      },
    ],
    tokens: [{ token: correction.linkToken, holder: signerId }],
    letters: invitations(corrected, [moved]),
  };
}
