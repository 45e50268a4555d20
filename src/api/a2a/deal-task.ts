import { readFrozenTemplate } from '../../db/deals/frozen-templates.js';
import { type Deal, roleOf } from '../../domain/deal/deal.js';
import { presentDetail } from '../dealroom/deal-wire.js';
import type { TaskKind } from './task-kind.js';

export const dealTask: TaskKind = {
  kind: 'deal',
  readRoute: 'getDeal',
  cancelRoute: 'rejectDeal',
  actions: { accept: 'acceptDeal', counter: 'counterDeal', reject: 'rejectDeal' },

  standingOf({ state, wasRejected }, accountId) {
    const deal = state as Deal;

    switch (deal.status) {
      case 'PENDING_RESPONDENT':
        return { phase: 'SUBMITTED', words: 'The other side has yet to join with the negotiationToken.' };
      case 'SUGGESTED':
        return deal.round.acceptedBy.includes(roleOf(deal, accountId))
          ? {
              phase: 'WORKING',
              words: `You have accepted round ${deal.round.number}. The other side has yet to answer.`,
            }
          : {
              phase: 'INPUT_REQUIRED',
              words: `Answer round ${deal.round.number} with the action accept, counter or reject.`,
            };
      case 'AGREED':
        return { phase: 'COMPLETED', words: 'The deal is agreed.' };
      case 'FAILED':
        return { phase: wasRejected ? 'CANCELED' : 'FAILED', words: deal.failure.reason };
    }
  },

  async contentOf({ state }, { account, services }) {
    const deal = state as Deal;
    const template = await readFrozenTemplate(services.db, deal.templateHash);
    const facts = presentDetail(deal, template, roleOf(deal, account.id));
    const result = { name: 'contract', data: facts, pdfPath: `/api/v1/agent/deals/${deal.id}/document` };

    return { facts, history: [], ...(deal.status === 'AGREED' && { result }) };
  },
};
