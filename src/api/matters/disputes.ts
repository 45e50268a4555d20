/** The ways into a dispute and its session, for every API and the pages alike. */
import { z } from 'zod';
import type { Occasion } from '../../db/cases/change.js';
import { readOwnCase } from '../../db/cases/read.js';
import type { Database } from '../../db/database.js';
import type { DisputeRequest } from '../../db/disputes/change.js';
import { type NewDispute, openDispute } from '../../db/disputes/open.js';
import { openSession } from '../../db/disputes/session.js';
import { findAgreement, findState } from '../../db/matters/agreements.js';
import { openClaim, openWithin } from '../../db/matters/disputes.js';
import { readEnvelopeOfParty } from '../../db/signing/envelopes.js';
import type { Account } from '../../domain/accounts.js';
import { DEAL } from '../../domain/deal/deal.js';
import type { Dispute } from '../../domain/dispute/dispute.js';
import { USUAL_TURNS } from '../../domain/dispute/session-terms.js';
import { type Escrow, LARGEST_ESCROW } from '../../domain/escrow/escrow.js';
import { type Agreement, isPartyTo } from '../../domain/matter/agreement.js';
import { type Claim, fitReason, refuseClaimant } from '../../domain/matter/claim.js';
import type { Origin } from '../../domain/matter/origin.js';
import { tierOf } from '../../domain/mediation/tiers.js';
import { orThrow } from '../../domain/refusal.js';
import { id, optional, prose } from '../http/fields.js';
import { amount } from '../offer-hub/fields.js';
import type { Services } from '../services.js';
import { exhibitsOf, textExhibit } from './exhibits.js';

export const claimFields = z.object({
  reason: optional(prose(10_000)),
  escrowAmount: optional(
    amount.refine((units) => units <= LARGEST_ESCROW, `must be at most ${LARGEST_ESCROW}`),
  ).describe(
    'The sum in dispute, in the smallest unit. By default all that the agreement’s escrow holds. Without an escrow, no money moves',
  ),
  escrowId: optional(id).describe('Needed only where the agreement has several funded escrows'),
});

/** Refuses an account that may not read the deal or the envelope. */
export async function readAgreement(db: Database, origin: Origin, account: Account): Promise<Agreement> {
  if (origin.kind === 'deal') await readOwnCase(db, DEAL, origin.id, account.id);
  else await readEnvelopeOfParty(db, origin.id, account);

  return orThrow((await findAgreement(db, origin)) ?? DEAL.notFound);
}

export async function disputeAgreement(
  services: Services,
  { account, actor, at }: Occasion & { account: Account },
  origin: Origin,
  claim: Claim & { token?: string | undefined },
): Promise<Dispute> {
  const { db, settings } = services;
  const { reason, token } = claim;

  const agreement = await readAgreement(db, origin, account);
  orThrow(refuseClaimant(agreement, account));

  const supplied = await exhibitsOf(services, agreement, at);
  if (reason && !fitReason(reason).endsWith(reason)) {
    supplied.push(textExhibit(`The claim in full, as ${account.name} wrote it.`, 'claim.txt', reason));
  }
  return openClaim(db, agreement, claim, {
    initiator: account,
    supplied,
    token,
    isRateLimited: settings.rateLimits,
    actor,
    at,
  });
}

/** A dispute over an escrow that pays for an agreement gets that agreement as its origin and its evidence. */
export async function openPlainDispute(services: Services, command: NewDispute): Promise<Dispute> {
  const { db } = services;
  const escrow = command.escrowId ? await findState<Escrow>(db, 'escrow', command.escrowId) : undefined;
  const agreement = escrow?.origin && (await findAgreement(db, escrow.origin));

  if (!agreement) return openDispute(db, command);

  // A sender can replace a signer after the escrow was made, and the document is then no longer theirs to read.
  const supplied = isPartyTo(agreement, command.initiator)
    ? await exhibitsOf(services, agreement, command.at)
    : [];
  return openWithin(db, agreement, { ...command, supplied });
}

/** The session has the limits and the model of the tier of the party that opens it. */
export function openDisputeSession(
  { db, settings }: Services,
  request: DisputeRequest,
  turns = USUAL_TURNS,
): Promise<Dispute> {
  const tier = tierOf(request.account, settings);
  return openSession(db, request, { turns, tier, model: settings.mediator.modelOfTier[tier] });
}
