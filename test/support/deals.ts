import { randomUUID } from 'node:crypto';
import { succeed } from './client.js';

export const AGENT = '/api/v1/agent';

/** Stores a playbook that prefers each clause's first or last option, with the given entries in place of those. */
export async function storePlaybook(
  client,
  { contractType = 'DPA', prefers = 'first', entries = [], ...more } = {},
) {
  const { clauses } = await succeed(client.get(`${AGENT}/templates/${contractType}`));

  const usual = clauses
    .filter(({ clauseId, isRequired }) => isRequired && !entries.some((entry) => entry.clauseId === clauseId))
    .map(({ clauseId, options }) => ({
      clauseId,
      preferredOptionId:
        clauseId === 'governing-law-jurisdiction'
          ? 'uk-london-courts'
          : options.at(prefers === 'first' ? 0 : -1).code,
    }));

  const playbook = {
    name: randomUUID(),
    contractType,
    governingLaw: 'ENGLAND_WALES',
    entries: [...usual, ...entries],
    ...more,
  };
  return (await succeed(client.post(`${AGENT}/playbooks`, playbook))).playbook.id;
}

export async function openDeal(client, { playbook = {}, ...more } = {}) {
  const playbookId = await storePlaybook(client, playbook);
  return succeed(
    client.post(`${AGENT}/negotiate`, {
      playbookId,
      dealName: 'Acme DPA',
      initiatorEmail: 'legal@acme.com',
      ...more,
    }),
  );
}

/** Resolves to the whole answer, since a join may be refused. */
export async function joinDeal(client, { negotiationToken }, { playbook = {}, ...more } = {}) {
  const playbookId = await storePlaybook(client, { prefers: 'last', ...playbook });
  return client.post(`${AGENT}/negotiate/join`, {
    negotiationToken,
    playbookId,
    respondentEmail: 'legal@widget.com',
    ...more,
  });
}

/** Opens and joins a deal. Resolves to the join's answer, with the deal's path in the API. */
export async function strikeDeal(initiator, respondent, { open = {}, join = {} } = {}) {
  const joined = await succeed(joinDeal(respondent, await openDeal(initiator, open), join));
  return { ...joined, id: joined.agentDealRoomId, path: `${AGENT}/deals/${joined.agentDealRoomId}` };
}

export function optionsOf({ clauses }) {
  return Object.fromEntries(clauses.map(({ clauseId, agreedOptionId }) => [clauseId, agreedOptionId]));
}

/** Own paper with these option codes by clause id. */
export function paperOf(issues) {
  return {
    displayName: 'Own terms',
    clauses: Object.entries(issues).map(([clauseId, codes]) => ({
      clauseId,
      title: clauseId,
      options: codes.map((code) => ({ code, label: code, text: `It is ${code}.` })),
    })),
  };
}

/** Negotiates on new own paper between two sides, each `{ weights, values, walkAway }` by clause id. */
export async function negotiateDomain(clients, issues, sides, open = {}) {
  const { contractType } = await succeed(clients[0].post(`${AGENT}/templates`, paperOf(issues)));

  const [first, second] = sides.map(({ weights, values, walkAway }) => ({
    contractType,
    walkAway,
    entries: Object.keys(issues).map((clauseId) => ({
      clauseId,
      weight: weights[clauseId],
      values: values[clauseId],
    })),
  }));
  return strikeDeal(clients[0], clients[1], {
    open: { playbook: first, ...open },
    join: { playbook: second },
  });
}
