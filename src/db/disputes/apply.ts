import { type CaseState, type CaseType, type Change, type Opening, UNCHANGED } from '../../domain/case.js';
import { eventOf } from '../../domain/dispute/events.js';
import type { PaidChange, PaidDecision } from '../../domain/ledger/ledger.js';
import { isRefusal } from '../../domain/refusal.js';
import type { Standing } from '../../domain/standing.js';
import { changeCase, type Occasion, openCase, type StoredCase } from '../cases/change.js';
import type { Transaction } from '../database.js';
import { post } from '../ledger/post.js';
import { announce } from './announce.js';

/** A kind of case whose every event is also a webhook: a dispute or an escrow. */
export interface Contract<State extends CaseState> {
  type: CaseType<State, Standing>;
  audienceOf(state: State): string[];
  /** What each event says of the case that it belongs to. */
  labelOf(state: State): Record<string, unknown>;
}

export type Rule<State> = (state: State, version: number) => PaidDecision<State>;

export async function begin<State extends CaseState>(
  transaction: Transaction,
  contract: Contract<State>,
  occasion: Occasion,
  opening: Opening<State>,
): Promise<State> {
  const state = await openCase(transaction, contract.type, occasion, opening);
  await announceChange(transaction, contract, state, opening, occasion);
  return state;
}

/** Changes the case, tells its webhooks, and posts the money that the rule moves. */
export async function apply<State extends CaseState>(
  transaction: Transaction,
  contract: Contract<State>,
  id: string,
  occasion: Occasion,
  rule: Rule<State>,
): Promise<StoredCase<State>> {
  let change: PaidChange<State> | undefined;

  const after = await changeCase(transaction, contract.type, id, occasion, (state, version) => {
    const decision = rule(state, version);
    if (decision !== UNCHANGED && !isRefusal(decision)) change = decision;
    return decision;
  });

  if (change) await announceChange(transaction, contract, after.state, change, occasion);
  if (change?.posting) await post(transaction, change.posting, id, occasion);
  return after;
}

function announceChange<State extends CaseState>(
  transaction: Transaction,
  { audienceOf, labelOf }: Contract<State>,
  state: State,
  { events }: Change<State>,
  { at }: Occasion,
): Promise<void> {
  const news = events.flatMap(({ type, data }) => {
    const event = eventOf(type);
    return event ? [{ event, data: { ...labelOf(state), ...data }, accountIds: audienceOf(state) }] : [];
  });
  return announce(transaction, news, at);
}
