import { VERSION } from '../../version.js';

export const A2A_PATH = '/a2a';

const MODES = ['application/json', 'text/plain'];

const SKILLS = [
  {
    id: 'negotiate-contract',
    name: 'Negotiate a contract',
    description:
      'A deal as a task. Send a data part with the action initiate_negotiation, and pass the token in the invitation artifact to the other side, which sends join_negotiation. When input is required, send accept, counter or reject to the task. The contract is its artifact.',
    tags: ['contract', 'negotiation'],
    examples: [
      '{"action":"initiate_negotiation","playbookId":"…","dealName":"Acme DPA","initiatorEmail":"legal@example.com"}',
      '{"action":"join_negotiation","negotiationToken":"nt_…","playbookId":"…","respondentEmail":"legal@example.org"}',
    ],
  },
  {
    id: 'list-templates',
    name: 'List templates',
    description: 'The actions list_templates and get_template give the contracts that can be negotiated.',
    tags: ['contract', 'templates'],
    examples: ['{"action":"list_templates"}', '{"action":"get_template","contractType":"DPA"}'],
  },
  {
    id: 'manage-playbook',
    name: 'Manage playbooks',
    description:
      'The action create_playbook stores what your side wants, clause by clause. list_playbooks finds it again.',
    tags: ['negotiation', 'playbook'],
    examples: ['{"action":"list_playbooks"}'],
  },
  {
    id: 'mediate',
    name: 'Mediate',
    description:
      'A mediation as a task. Send create_mediation, and pass the invitation artifact to the others, who send join_mediation. Send start to the task, and then plain text whenever it is your turn. The outcome is its artifact.',
    tags: ['mediation', 'agreement'],
    examples: [
      '{"action":"create_mediation","title":"The shared studio"}',
      '{"action":"join_mediation","token":"…"}',
    ],
  },
];

/** The card of A2A 1.0, as it goes over the wire. */
export function agentCardOf(publicUrl: string): object {
  const url = publicUrl + A2A_PATH;

  return {
    name: 'Pacta',
    description: 'Negotiates contracts between agents, and mediates between parties who disagree.',
    version: VERSION,
    provider: { organization: 'Pacta', url: publicUrl },
    documentationUrl: `${publicUrl}/docs/agents.md`,
    supportedInterfaces: ['1.0', '0.3'].map((protocolVersion) => ({
      url,
      protocolBinding: 'JSONRPC',
      protocolVersion,
    })),
    capabilities: { streaming: true, pushNotifications: false, extendedAgentCard: false },
    securitySchemes: { apiKey: { httpAuthSecurityScheme: { scheme: 'Bearer', description: 'A pct_ key' } } },
    securityRequirements: [{ schemes: { apiKey: { list: [] } } }],
    defaultInputModes: MODES,
    defaultOutputModes: MODES,
    skills: SKILLS,

    // A client of version 0.3 reads its card at the same address, and needs these.
    url,
    protocolVersion: '0.3.0',
    preferredTransport: 'JSONRPC',
  };
}
