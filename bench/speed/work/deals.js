const AGENT = '/api/v1/agent';

export const DEALS = `${AGENT}/deals`;

/** Stores a playbook for the data processing agreement, and resolves to its id. */
export async function storePlaybook(api, account) {
  const { clauses } = await api.get(account, `${AGENT}/templates/DPA`);

  const entries = clauses
    .filter(({ isRequired }) => isRequired)
    .map(({ clauseId, options }) => ({
      clauseId,
      preferredOptionId: clauseId === 'governing-law-jurisdiction' ? 'uk-london-courts' : options[0].code,
    }));

  const playbook = { name: 'Usual terms', contractType: 'DPA', governingLaw: 'ENGLAND_WALES', entries };
  return (await api.post(account, `${AGENT}/playbooks`, playbook)).playbook.id;
}

export async function openDeal(api, account, playbookId) {
  const deal = { playbookId, dealName: 'Acme DPA', initiatorEmail: 'legal@example.com' };
  return (await api.post(account, `${AGENT}/negotiate`, deal)).agentDealRoomId;
}
