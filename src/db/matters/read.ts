import type { Account } from '../../domain/accounts.js';
import type { Dispute } from '../../domain/dispute/dispute.js';
import type { Escrow } from '../../domain/escrow/escrow.js';
import { originOf } from '../../domain/matter/agreement.js';
import { type MatterCase, mayReadCase } from '../../domain/matter/matter.js';
import type { Origin } from '../../domain/matter/origin.js';
import type { Mediation } from '../../domain/mediation/mediation.js';
import { Refused, refuse } from '../../domain/refusal.js';
import type { Database } from '../database.js';
import { readRequester } from '../disputes/people.js';
import { findCaseOutline } from '../proof/cases.js';
import { findAgreement, findState, listOffshoots } from './agreements.js';

export const NO_SUCH_CASE = refuse('not_found', 'case_not_found', 'None of your cases has this id.', 'id');

/** The cases of the matter to which a case belongs, as far as the account may read them. It must be able to read that one. */
export async function readMatter(db: Database, caseId: string, account: Account): Promise<MatterCase[]> {
  const reader = await readRequester(db, account);
  const cases = (await casesAround(db, caseId)).filter((each) => mayReadCase(each, reader));

  if (!cases.some(({ state }) => state.id === caseId)) throw new Refused(NO_SUCH_CASE);
  return cases;
}

/** Climbs to the case with which the matter began, and gathers all that grew from it. */
async function casesAround(db: Database, id: string): Promise<MatterCase[]> {
  const kind = (await findCaseOutline(db, id))?.kind;
  if (kind === undefined) return [];
  if (kind === 'deal' || kind === 'envelope') return casesOfAgreement(db, { kind, id });

  const part = { kind, state: await findState(db, kind, id) } as MatterCase;
  switch (part.kind) {
    case 'mediation':
      return part.state.dispute ? casesAround(db, part.state.dispute.id) : [part];
    case 'dispute': {
      const parentId = part.state.escrowId ?? part.state.origin?.id;
      const around = parentId ? await casesAround(db, parentId) : [];
      return around.length > 0 ? around : withSessions(db, [part.state]);
    }
    case 'escrow': {
      const around = part.state.origin ? await casesOfAgreement(db, part.state.origin) : [];
      return around.length > 0 ? around : casesOfEscrow(db, part.state);
    }
    default:
      return [];
  }
}

async function casesOfAgreement(db: Database, origin: Origin): Promise<MatterCase[]> {
  const agreement = await findAgreement(db, origin);
  if (!agreement) return [];

  const { deal, envelope } = agreement;
  const { escrows, disputes } = await listOffshoots(db, originOf(agreement));
  return [
    ...(deal ? [{ kind: 'deal', state: deal } as const] : []),
    ...(envelope ? [{ kind: 'envelope', state: envelope, deal } as const] : []),
    ...escrows.map((state) => ({ kind: 'escrow', state }) as const),
    ...(await withSessions(db, disputes)),
  ];
}

async function casesOfEscrow(db: Database, escrow: Escrow): Promise<MatterCase[]> {
  const disputes: Dispute[] = [];
  for (const { dispute: link } of escrow.holds) {
    const dispute = link && (await findState<Dispute>(db, 'dispute', link.id));
    if (dispute) disputes.push(dispute);
  }
  return [{ kind: 'escrow', state: escrow }, ...(await withSessions(db, disputes))];
}

async function withSessions(db: Database, disputes: Dispute[]): Promise<MatterCase[]> {
  const cases: MatterCase[] = [];
  for (const dispute of disputes) {
    cases.push({ kind: 'dispute', state: dispute });

    const session = dispute.session && (await findState<Mediation>(db, 'mediation', dispute.session.id));
    if (session) cases.push({ kind: 'mediation', state: session });
  }
  return cases;
}
