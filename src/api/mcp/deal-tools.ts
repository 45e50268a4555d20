import type { Tool } from './tool.js';

const renames = { id: 'dealId' };

/** All but `answer_deal` have the names and inputs that Dealroom publishes. */
export const DEAL_TOOLS: Tool[] = [
  {
    name: 'list_templates',
    title: 'List negotiable contracts',
    description:
      'Lists the types of contract that can be negotiated, with their jurisdictions and languages. Start here to negotiate, then call get_template.',
    effect: 'reads',
    runs: { route: 'listTemplates' },
  },
  {
    name: 'get_template',
    title: 'Read a negotiable contract',
    description:
      'Gives a contract’s clauses, the options of each, and its blanks: all that create_playbook needs. Pass contractType, or, if you were invited to a deal, its negotiationToken, which also shows the deal’s law and filled blanks.',
    effect: 'reads',
    runs: { route: 'getTemplate', ifGiven: { negotiationToken: 'previewNegotiation' } },
  },
  {
    name: 'create_playbook',
    title: 'Store what you want',
    description:
      'Stores your side’s wishes for one type of contract, with an entry for every required clause. The other side never sees them. A red line is never crossed, so it can make the deal fail. Pass playbook.id to initiate_negotiation or join_negotiation.',
    effect: 'adds',
    runs: { route: 'createPlaybook' },
  },
  {
    name: 'initiate_negotiation',
    title: 'Open a deal',
    description:
      'Opens a deal on your playbook. Pass the negotiationToken to the other side: it is shown only once. When they join, the deal may be agreed at once, within your playbook. agentDealRoomId is the dealId for get_deal.',
    effect: 'commits',
    reachesOut: true,
    runs: { route: 'initiateNegotiation' },
  },
  {
    name: 'join_negotiation',
    title: 'Join a deal',
    description:
      'Joins a deal with a playbook for the same contract and law. In mode sync the deal is AGREED or FAILED at once. In mode async the terms are SUGGESTED, and both sides then use answer_deal.',
    effect: 'commits',
    reachesOut: true,
    runs: { route: 'joinNegotiation' },
  },
  {
    name: 'get_deal',
    title: 'Read a deal',
    description:
      'Gives a deal’s status, the option for each clause with the reasoning, and the open round. If the deal is to be signed, envelopeId names its envelope once it is AGREED.',
    effect: 'reads',
    renames,
    runs: { route: 'getDeal' },
  },
  {
    name: 'answer_deal',
    title: 'Accept, counter or reject terms',
    description:
      'Answers a SUGGESTED deal. accept: the deal is AGREED once both sides accept the same round, so pass the roundNumber that you read. counter: changes clauses, and begins a new round. reject: fails the deal for good, or withdraws one that nobody has joined.',
    effect: 'commits',
    reachesOut: true,
    renames,
    runs: { by: 'action', routes: { accept: 'acceptDeal', counter: 'counterDeal', reject: 'rejectDeal' } },
  },
  {
    name: 'download_contract',
    title: 'Download a deal’s contract',
    description: 'Gives an AGREED deal’s contract, as a sealed PDF or a Word file.',
    effect: 'reads',
    renames,
    runs: {
      by: 'format',
      routes: { pdf: 'downloadContract', docx: 'downloadContractDocx' },
      fallback: 'pdf',
    },
  },
  {
    name: 'get_subscriptions',
    title: 'List subscriptions',
    description: 'Lists the account’s subscriptions to premium templates.',
    effect: 'reads',
    runs: { route: 'getSubscriptions' },
  },
  {
    name: 'subscribe',
    title: 'Subscribe to premium templates',
    description:
      'Gives a Stripe Checkout link for your user to open. Nothing is charged until they pay there.',
    effect: 'adds',
    reachesOut: true,
    runs: { route: 'subscribe' },
  },
];
