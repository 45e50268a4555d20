import { ownPaperTemplate } from '../../src/documents/templates/own-paper.js';
import { DEAL } from '../../src/domain/deal/deal.js';
import { decideJoin, decideOpen } from '../../src/domain/deal/rules.js';
import { paperOf } from '../support/deals.js';
import { inMemoryCase } from '../support/in-memory-case.js';

export const NO_FORMALITIES = { attestation: null, envelopeId: null };

export const template = ownPaperTemplate(
  { ...paperOf({ price: ['low', 'fair', 'high'], term: ['short', 'long'] }), contractType: 'SALE' },
  { version: '1', category: '', parameters: [], wording: {} },
);

function arrival(name, entries, roundSeconds) {
  const usual = { priority: 3, flexibility: 3, isRedLine: false, acceptableOptions: [], notes: 'a secret' };
  const terms = {
    governingLaw: 'SPAIN',
    contractLanguage: 'en',
    entries: entries.map((entry) => ({ ...usual, ...entry })),
  };
  return {
    account: { id: name, name },
    email: `${name}@example.com`,
    playbook: { contractType: 'SALE', terms },
    roundSeconds,
  };
}

/** The seller cares about the price and will not go low. The buyer cares about the term. */
export function openedDeal(at, roundSeconds?) {
  const entries = [
    { clauseId: 'price', preferredOptionId: 'high', isRedLine: true, acceptableOptions: ['fair'] },
    { clauseId: 'term', preferredOptionId: 'long', priority: 1 },
  ];
  const initiator = arrival('seller', entries, roundSeconds);
  const deal = { id: 'deal', token: 'nt_1', name: 'Sale', templateHash: 'hash', parameters: {}, sign: false };
  return inMemoryCase(
    DEAL,
    decideOpen({ ...deal, invited: { company: null, email: null }, template, initiator, at }),
  );
}

export function joining(at, roundSeconds?) {
  const entries = [
    { clauseId: 'price', preferredOptionId: 'low', priority: 1 },
    { clauseId: 'term', preferredOptionId: 'short', priority: 5 },
  ];
  const respondent = arrival('buyer', entries, roundSeconds);
  return { respondent, mode: 'async', template, roomId: 'room', formalities: NO_FORMALITIES, at };
}

export function suggestedDeal(at, { opener = undefined, joiner = undefined } = {}) {
  const deal = openedDeal(at, opener);
  deal.apply(decideJoin(deal.state, joining(at, joiner)));
  return deal;
}

export function countering(by, at, clauseId = 'price', optionCode = 'fair') {
  return { by, at, template, proposals: [{ clauseId, optionCode, rationale: null }] };
}
