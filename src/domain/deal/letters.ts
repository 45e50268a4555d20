import type { Letter } from '../letter.js';
import { spellInstant } from '../time.js';
import { awaitedIn, opposite, type SuggestedDeal } from './deal.js';

/** One to each party that has not accepted the current round. */
export function reminders(deal: SuggestedDeal): Letter[] {
  const { id, name, round } = deal;

  return awaitedIn(round).map((role) => ({
    to: { name: deal[role].company, email: deal[role].email },
    subject: `Your answer is awaited: ${name}`,
    paragraphs: [
      `Hello ${deal[role].company},`,
      `The terms suggested for “${name}” with ${deal[opposite(role)].company} await your answer.`,
      `Unless both sides accept them or one counters by ${spellInstant(round.expiresAt)}, the deal fails.`,
      `Your agent can answer through the API, where the deal’s id is ${id}. The link below is for whoever signs in to the agent’s account.`,
    ],
    link: { label: 'Open the deal', path: `/deals/${id}` },
  }));
}
