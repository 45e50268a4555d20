/** A party's answers to a round, for the API and the deal's page alike. */
import { changeCase, type Occasion } from '../../db/cases/change.js';
import { readOwnCase } from '../../db/cases/read.js';
import type { Database } from '../../db/database.js';
import { readFrozenTemplate } from '../../db/deals/frozen-templates.js';
import { DEAL, type Deal, roleOf } from '../../domain/deal/deal.js';
import { type Counter, decideAccept, decideCounter, decideReject } from '../../domain/deal/rounds.js';
import { changeTowardsAgreement } from './agreement.js';

interface Answer extends Occasion {
  account: { id: string };
  params: { id: string };
}

export async function counterDeal(
  db: Database,
  { account, params, actor, at }: Answer,
  proposals: Counter['proposals'],
): Promise<Deal> {
  const deal = await readOwnCase(db, DEAL, params.id, account.id);
  const counter = {
    by: roleOf(deal, account.id),
    proposals,
    template: await readFrozenTemplate(db, deal.templateHash),
    at,
  };

  return (await changeCase(db, DEAL, deal.id, { actor, at }, (current) => decideCounter(current, counter)))
    .state;
}

export async function acceptDeal(
  db: Database,
  { account, params, actor, at }: Answer,
  roundNumber: number | undefined,
): Promise<Deal> {
  const deal = await readOwnCase(db, DEAL, params.id, account.id);

  return changeTowardsAgreement(db, deal, { actor, at }, (current, formalities) =>
    decideAccept(current, { by: roleOf(deal, account.id), roundNumber, formalities, at }),
  );
}

export async function rejectDeal(
  db: Database,
  { account, params, actor, at }: Answer,
  reason: string | undefined,
): Promise<Deal> {
  const deal = await readOwnCase(db, DEAL, params.id, account.id);
  const rejection = { by: roleOf(deal, account.id), reason, at };

  return (await changeCase(db, DEAL, deal.id, { actor, at }, (current) => decideReject(current, rejection)))
    .state;
}
