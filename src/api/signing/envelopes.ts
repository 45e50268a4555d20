/** What a sender does with an envelope, through whichever API or page. */

import { randomUUID } from 'node:crypto';
import type { z } from 'zod';
import { changeCase, type Occasion, openCase } from '../../db/cases/change.js';
import { readFile } from '../../db/cases/files.js';
import type { Database } from '../../db/database.js';
import { readSentEnvelope, refuseActingForRespondent } from '../../db/signing/envelopes.js';
import type { Account } from '../../domain/accounts.js';
import type { Decision } from '../../domain/case.js';
import { ENVELOPE, ENVELOPE_FILES, type Envelope } from '../../domain/envelope/envelope.js';
import { decideResend } from '../../domain/envelope/reminders.js';
import { type CreateEnvelope, decideCreate, type NewSigner } from '../../domain/envelope/rules.js';
import { comparable } from '../../domain/text.js';
import { HOUR } from '../../domain/time.js';
import { mintToken } from '../../tokens.js';
import type { invitationFields } from './fields.js';

/** Resending mails whomever the sender names, so it has a tighter limit than other requests. */
export const RESENDS = { group: 'resend-link', requests: 60, windowSeconds: HOUR };

export interface BySender extends Occasion {
  account: Account;
}

export function createEnvelope(
  db: Database,
  { account, actor, at }: BySender,
  wanted: Omit<CreateEnvelope, 'id' | 'sender' | 'at'>,
): Promise<Envelope> {
  const sender = { accountId: account.id, name: account.name, email: account.email };
  return openCase(db, ENVELOPE, { actor, at }, decideCreate({ ...wanted, id: randomUUID(), sender, at }));
}

export function withOwnLinks(signers: z.output<typeof invitationFields.signers>): NewSigner[] {
  return signers.map(({ id, fields, ...signer }, index) => ({
    ...signer,
    id: id ?? `signer-${index + 1}`,
    linkToken: mintToken(),
    placements: fields,
  }));
}

export async function changeSentEnvelope(
  db: Database,
  { account, actor, at }: BySender,
  id: string,
  rule: (envelope: Envelope) => Decision<Envelope>,
): Promise<Envelope> {
  await readSentEnvelope(db, id, account.id);
  return (await changeCase(db, ENVELOPE, id, { actor, at }, rule)).state;
}

export async function resendLink(
  db: Database,
  request: BySender,
  id: string,
  { signerId, email }: { signerId: string; email?: string | undefined },
): Promise<Envelope> {
  const { signers } = await readSentEnvelope(db, id, request.account.id);
  const isMoved =
    email && !signers.some((signer) => signer.id === signerId && signer.mailbox === comparable(email));
  if (isMoved) await refuseActingForRespondent(db, id, signerId);

  const correction = email ? { email, linkToken: mintToken() } : undefined;
  return changeSentEnvelope(db, request, id, (envelope) =>
    decideResend(envelope, { signerId, correction, at: request.at }),
  );
}

/** The HTML of a text. An uploaded PDF has none. */
export async function readContent(db: Database, envelope: Envelope): Promise<string | null> {
  if (envelope.pdfPages !== null) return null;
  return (await readFile(db, envelope.id, ENVELOPE_FILES.contentOf(envelope))).toString();
}
