import type { Problem } from '../http/problems.js';

const READ_THE_TEMPLATE = 'Call get_template, and use its clause ids and option codes to the letter.';

const BY_CODE: Record<string, string> = {
  missing_scope: 'Ask your user for a key that has this scope. Trying again will not help.',
  idempotency_key_reused: 'Reuse a key only to repeat the very same call.',
  template_not_found: 'List the templates, and use one of those.',
  unknown_clause: READ_THE_TEMPLATE,
  unknown_option: READ_THE_TEMPLATE,
  playbook_not_found: 'Call create_playbook, and pass the id that it returns.',
  other_contract_type:
    'Call get_template with the negotiationToken, and create a playbook for that contract and law.',
  own_deal: 'Pass the negotiationToken to the other party, who joins with a key of their own.',
  other_round: 'Read the deal again, and answer the round that is open now.',
  not_started: 'The mediation’s creator has to start it, once the others have joined.',
  not_your_turn: 'Wait until it is your turn, and then try again.',
  payments_off: 'This server sells no subscriptions. Ask its admin to grant you the template.',
};

const BY_STATUS: Record<number, string> = {
  400: 'Correct the input, and try again.',
  401: 'Ask your user for a valid pct_ key. It is made at /account, or with `pacta keys create`.',
  403: 'This account may not do that. Tell your user, since trying again will not help.',
  404: 'Check the id or token against the answer that gave it. An account sees only what it takes part in.',
  409: 'Read the case again to see where it stands, and choose an action that fits.',
  413: 'Send less.',
  429: 'An allowance is used up. Tell your user.',
};

/** What an agent should do about a problem. `retryAfter` is the header that a rate limit has set, if one has. */
export function adviceOn({ code, status }: Problem, retryAfter: unknown): string {
  if (code === 'rate_limited' && retryAfter) return `Wait ${retryAfter} seconds, and try again.`;
  return (
    BY_CODE[code] ??
    BY_STATUS[status] ??
    'Try the same call again shortly. If it keeps failing, tell your user.'
  );
}
