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
