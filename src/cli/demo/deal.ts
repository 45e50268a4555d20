import type { Player } from './player.js';
import type { Stage } from './stage.js';

export const AGENT = '/api/v1/agent';

/** For each clause that a side cares about: the option that it wants, and how much, from 1 to 5. */
type Wishes = Record<string, [option: string, priority: number]>;

export const CONTROLLER_WISHES: Wishes = {
  'breach-notification': ['24h', 5],
  'subprocessor-approval': ['specific', 4],
  'audit-rights': ['full-onsite', 1],
  'liability-indemnification': ['unlimited', 2],
};

export const PROCESSOR_WISHES: Wishes = {
  'breach-notification': ['72h', 2],
  'subprocessor-approval': ['general-14d', 2],
  'audit-rights': ['reports-only', 5],
  'liability-indemnification': ['1x-fees', 4],
};

interface Template {
  clauses: { clauseId: string; isRequired: boolean; options: { code: string }[] }[];
}

interface Outcome {
  status: string;
  clauses: { clauseId: string; clauseTitle: string; agreedOptionLabel: string }[];
  overallSatisfaction: { initiator: number; respondent: number };
}

export async function playDeal({ client, supplier, begin, tell, show }: Stage): Promise<void> {
  begin('A deal: two agents negotiate a data processing agreement');

  const { agentDealRoomId: id, negotiationToken } = await client.post<{
    agentDealRoomId: string;
    negotiationToken: string;
  }>(`${AGENT}/negotiate`, {
    playbookId: await storePlaybook(client, 'Standard DPA', CONTROLLER_WISHES),
    dealName: 'Demo DPA',
    initiatorEmail: client.email,
  });
  tell(`${client.name} stores a playbook and opens the deal.`);

  const {
    status,
    clauses,
    overallSatisfaction: scores,
  } = await supplier.post<Outcome>(`${AGENT}/negotiate/join`, {
    negotiationToken,
    playbookId: await storePlaybook(supplier, 'Standard DPA', PROCESSOR_WISHES),
    respondentEmail: supplier.email,
  });
  tell(
    `${supplier.name} joins with its own: ${status}, with scores of ${scores.initiator} and ${scores.respondent}.`,
  );

  for (const { clauseId, clauseTitle, agreedOptionLabel } of clauses) {
    if (clauseId in CONTROLLER_WISHES) tell(`${clauseTitle}: ${agreedOptionLabel}`);
  }
  tell(`The contract is a sealed PDF of ${await client.download(`${AGENT}/deals/${id}/document`)} kB.`);
  show({ Deal: `/deals/${id}` }, `deal/${id}`);
}

export async function storePlaybook(player: Player, name: string, wishes: Wishes): Promise<string> {
  const { clauses } = await player.get<Template>(`${AGENT}/templates/DPA`);
  const all: Wishes = { 'governing-law-jurisdiction': ['uk-london-courts', 3], ...wishes };

  const entries = clauses
    .filter(({ isRequired }) => isRequired)
    .map(({ clauseId, options }) => {
      const [preferredOptionId, priority] = all[clauseId] ?? [options[1]?.code, 1];
      return { clauseId, preferredOptionId, priority };
    });

  const wanted = { name, contractType: 'DPA', governingLaw: 'ENGLAND_WALES', entries };
  return (await player.post<{ playbook: { id: string } }>(`${AGENT}/playbooks`, wanted)).playbook.id;
}
