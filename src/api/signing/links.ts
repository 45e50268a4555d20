import { randomInt } from 'node:crypto';
import ipaddr from 'ipaddr.js';
import { readCase } from '../../db/cases/read.js';
import { findCaseByToken } from '../../db/cases/tokens.js';
import type { Database } from '../../db/database.js';
import { countRequest, type RateLimit, uncountRequest } from '../../db/rate-limits.js';
import { ENVELOPE, type Envelope, type Signer } from '../../domain/envelope/envelope.js';
import { Refused, refuse } from '../../domain/refusal.js';
import { MINUTE } from '../../domain/time.js';

/** What a link opens. Without a signer, it is the link that all parties share. */
export interface OpenedLink {
  token: string;
  envelope: Envelope;
  signer: Signer | undefined;
}

const SHARED_TOKEN_LENGTH = 8;
// People read these out and type them, so there is no 0, O, 1 or I.
const SHARED_TOKEN_ALPHABET = 'ABCDEFGHJKLMNPQRSTUVWXYZ23456789';

const WRONG_GUESSES: RateLimit = { group: 'wrong-tokens', requests: 20, windowSeconds: 10 * MINUTE };

const UNKNOWN_LINK = refuse(
  'not_found',
  'unknown_link',
  'This link leads to no document. Check that it is complete, or ask the sender for a new one.',
);

export async function mintSharedToken(db: Database): Promise<string> {
  const pick = (): string => SHARED_TOKEN_ALPHABET.charAt(randomInt(SHARED_TOKEN_ALPHABET.length));
  const token = Array.from({ length: SHARED_TOKEN_LENGTH }, pick).join('');

  return (await findCaseByToken(db, 'envelope', token)) ? mintSharedToken(db) : token;
}

export function isSharedToken(typed: string): boolean {
  return typed.length === SHARED_TOKEN_LENGTH;
}

/**
 * A short token can be guessed, so every try takes a place that only a right one gives back. Once the places
 * are gone, right ones are refused too, or the refusal itself would tell a guesser which were wrong.
 */
export async function openLink(
  db: Database,
  typed: string,
  ipAddress: string | undefined,
): Promise<OpenedLink> {
  if (!isSharedToken(typed)) return readLink(db, typed.toLowerCase());

  const guesser = networkOf(ipAddress ?? '');
  if (!(await countRequest(db, WRONG_GUESSES, guesser)).isAllowed) {
    const message = 'Too many wrong links were tried from your network. Try again in ten minutes.';
    throw new Refused(refuse('exhausted', 'too_many_guesses', message));
  }

  const link = await readLink(db, typed.toUpperCase());
  await uncountRequest(db, WRONG_GUESSES, guesser);
  return link;
}

async function readLink(db: Database, token: string): Promise<OpenedLink> {
  const found = await findCaseByToken(db, 'envelope', token);
  const envelope = found && (await readCase(db, ENVELOPE, found.caseId)).state;
  if (!envelope || envelope.status === 'deleted') throw new Refused(UNKNOWN_LINK);

  // The state decides, since a link is replaced when its address is corrected.
  const signer = envelope.signers.find(({ linkToken }) => linkToken === token);
  if (!signer && token !== envelope.sharedToken) throw new Refused(UNKNOWN_LINK);
  return { token, envelope, signer };
}

/** One IPv6 subscriber has a whole /64 to guess from. */
function networkOf(address: string): string {
  return ipaddr.IPv6.isValid(address) ? ipaddr.IPv6.parse(address).parts.slice(0, 4).join(':') : address;
}
