/** The ways in which the sender, or time, ends an envelope that not everyone has signed. */
import { type Decision, UNCHANGED } from '../case.js';
import { refuse } from '../refusal.js';
import type { Instant } from '../time.js';
import { announce } from './announcements.js';
import { ENVELOPE, type Envelope, hasExpired, isOpen } from './envelope.js';
import { endingNotices } from './letters.js';
import { faultOfClosed } from './turns.js';

export function decideVoid(envelope: Envelope, reason: string | null, at: Instant): Decision<Envelope> {
  const closed = faultOfClosed(envelope, at);
  if (closed) return closed;

  const voided: Envelope = { ...envelope, status: 'voided', ending: { at, reason, signerId: null } };
  return {
    state: voided,
    events: [{ type: 'envelopeVoided', data: { reason } }],
    letters: endingNotices(envelope, { how: 'voided', by: envelope.sender.name, reason }),
    announcements: announce(voided, 'voided'),
  };
}

export function decideExpire(envelope: Envelope, at: Instant): Decision<Envelope> {
  if (envelope.status === 'expired' || !hasExpired(envelope, at)) return UNCHANGED;

  const expired: Envelope = { ...envelope, status: 'expired' };
  return {
    state: expired,
    events: [{ type: 'envelopeExpired' }],
    letters: endingNotices(envelope, { how: 'expired', by: envelope.sender.name, reason: null }),
    announcements: announce(expired, 'expired'),
  };
}

export function decideDelete(envelope: Envelope): Decision<Envelope> {
  if (envelope.status === 'deleted') return ENVELOPE.notFound;
  if (envelope.status === 'completed')
    return refuse('conflict', 'already_signed', 'A document that everyone has signed cannot be deleted.');

  const deleted: Envelope = { ...envelope, status: 'deleted' };
  const withdrawal = { how: 'voided', by: envelope.sender.name, reason: null } as const;
  return {
    state: deleted,
    events: [{ type: 'envelopeDeleted' }],
    letters: isOpen(envelope) ? endingNotices(envelope, withdrawal) : [],
    announcements: announce(deleted, 'deleted'),
  };
}
