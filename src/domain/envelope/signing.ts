/** What a signer does: open the document, then sign or decline. */
import { type Decision, UNCHANGED } from '../case.js';
import { sha256 } from '../hashing.js';
import { isRefusal } from '../refusal.js';
import type { Instant } from '../time.js';
import { announce } from './announcements.js';
import {
  awaitedSigners,
  ENVELOPE_FILES,
  type Envelope,
  type Signature,
  type Signer,
  withSigner,
} from './envelope.js';
import { signatureHmac } from './integrity.js';
import { endingNotices, invitations } from './letters.js';
import { withRemindersFrom } from './reminders.js';
import { signerInTurn } from './turns.js';

export interface Sign
  extends Pick<Signature, 'type' | 'channel' | 'consentVersion' | 'ipAddress' | 'userAgent'> {
  signerId: string;
  /** The typed name, or the picture's data URL. */
  data: string;
  font?: string | undefined;
  /** Of a party whom the sender did not name. */
  signerName?: string | undefined;
  copyTo?: string | undefined;
  consentedAt?: Instant | undefined;
  hmacKey: string;
  at: Instant;
}

export interface Decline extends Pick<Signature, 'channel'> {
  signerId: string;
  reason: string;
  at: Instant;
}

export function decideSign(envelope: Envelope, command: Sign): Decision<Envelope> {
  const { signerId, at } = command;
  const invited = signerInTurn(envelope, signerId, at);
  if (isRefusal(invited)) return invited;

  const named = invited.email
    ? invited
    : { ...invited, name: command.signerName ?? invited.name, copyTo: command.copyTo ?? null };
  const signature = signatureOf(envelope, named, command);
  const signer = { ...named, signature };

  const partial = withSigner({ ...envelope, status: 'partial' }, signer);
  const { type, channel, consentVersion, dataHash, hmac: signatureHash } = signature;
  const data = { signerId, signerName: signer.name, type, channel, consentVersion, dataHash, signatureHash };
  const event = { type: 'signerSigned', data };
  const files = [{ name: ENVELOPE_FILES.signatureOf(signer), bytes: Buffer.from(command.data) }];

  if (awaitedSigners(partial).length === 0) {
    const completed: Envelope = { ...partial, status: 'completed', completedAt: at };
    return {
      state: completed,
      events: [event, { type: 'envelopeCompleted' }],
      files,
      announcements: [...announce(completed, 'signed', signer), ...announce(completed, 'completed')],
    };
  }

  const passesOn = envelope.signingOrder === 'sequential';
  return {
    state: passesOn ? withRemindersFrom(partial, at) : partial,
    events: [event],
    files,
    letters: passesOn ? invitations(partial, awaitedSigners(partial)) : [],
    announcements: announce(partial, 'signed', signer),
  };
}

export function decideDecline(envelope: Envelope, command: Decline): Decision<Envelope> {
  const { signerId, reason, channel, at } = command;
  const signer = signerInTurn(envelope, signerId, at);
  if (isRefusal(signer)) return signer;

  const declined: Envelope = { ...envelope, status: 'declined', ending: { at, reason, signerId } };
  return {
    state: declined,
    events: [{ type: 'signerDeclined', data: { signerId, signerName: signer.name, reason, channel } }],
    letters: endingNotices(envelope, { how: 'declined', by: signer.name, reason }),
    announcements: announce(declined, 'declined', signer),
  };
}

export function decideNoteView(envelope: Envelope, signerId: string, at: Instant): Decision<Envelope> {
  const signer = signerInTurn(envelope, signerId, at);
  if (isRefusal(signer) || signer.viewedAt !== null) return UNCHANGED;

  return {
    state: withSigner(envelope, { ...signer, viewedAt: at }),
    events: [{ type: 'signerViewed', data: { signerId, signerName: signer.name } }],
  };
}

function signatureOf(envelope: Envelope, signer: Signer, command: Sign): Signature {
  const { type, channel, consentVersion, ipAddress, userAgent, at } = command;
  const facts = {
    type,
    font: type === 'typed' ? (command.font ?? null) : null,
    dataHash: sha256(command.data),
    channel,
    signedAt: at,
    consentVersion,
    consentedAt: command.consentedAt ?? at,
    ipAddress,
    userAgent,
  };
  return { ...facts, hmac: signatureHmac(command.hmacKey, envelope, signer, facts) };
}
