import { DEAL, type Deal } from '../deal/deal.js';
import type { Person } from '../dispute/people.js';
import { type Envelope, signersAt } from '../envelope/envelope.js';
import type { Origin } from './origin.js';

/** What a matter begins with: a deal, perhaps with the envelope that it sent, or an envelope by itself. */
export type Agreement = { deal: Deal; envelope: Envelope | null } | { deal: null; envelope: Envelope };

export function originOf({ deal, envelope }: Agreement): Origin {
  return deal ? { kind: 'deal', id: deal.id } : { kind: 'envelope', id: envelope.id };
}

export function titleOf({ deal, envelope }: Agreement): string {
  return deal ? deal.name : envelope.title;
}

export function isPartyTo({ deal, envelope }: Agreement, { id, email }: Person): boolean {
  if (deal) return DEAL.membersOf(deal).includes(id);
  return envelope.sender.accountId === id || signersAt(envelope, email).length > 0;
}

/** The names and addresses under which a party appears in the agreement. */
export function aliasesOf({ deal, envelope }: Agreement, { id, email }: Person): string[] {
  if (!deal) return signersAt(envelope, email).map(({ name }) => name);

  const isInitiator = deal.initiator.accountId === id;
  const party = isInitiator ? deal.initiator : deal.respondent;
  const signatory = deal.parameters[isInitiator ? 'partyASignatory' : 'partyBSignatory'];
  return [party?.company, party?.email, signatory].filter((alias) => alias !== undefined);
}
