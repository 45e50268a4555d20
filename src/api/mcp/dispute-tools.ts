import type { Tool } from './tool.js';

const AMOUNTS = 'Amounts are whole numbers of the token’s smallest unit, as text: "1050" is 10.50 USD.';

export const DISPUTE_TOOLS: Tool[] = [
  {
    name: 'manage_escrow',
    title: 'Hold and release money',
    description: `Holds a client’s money for a freelancer, both named by the id that get_account gives them. create moves nothing yet. The client can deposit, add_milestone, approve_milestone (n is its id) and release all that is left. The freelancer can release_milestone once it is approved. A release is final. ${AMOUNTS}`,
    effect: 'commits',
    renames: { id: 'escrowId' },
    runs: {
      by: 'action',
      routes: {
        create: 'createEscrow',
        deposit: 'depositEscrow',
        release: 'releaseEscrow',
        add_milestone: 'addMilestone',
        approve_milestone: 'approveMilestone',
        release_milestone: 'releaseMilestone',
      },
    },
  },
  {
    name: 'open_dispute',
    title: 'Open a dispute',
    description: `Puts a quarrel before a neutral, for a fee. It is about a deal or an envelope, by its id, or about a job. With escrow_contract, an escrow’s id, it stops that escrow, and the decision pays it out. For a job without one, name the client and the freelancer. The answer’s job_id identifies the dispute. Then add evidence with act_in_dispute. ${AMOUNTS}`,
    effect: 'commits',
    reachesOut: true,
    runs: {
      by: 'about',
      routes: { job: 'openDispute', deal: 'disputeDeal', envelope: 'disputeEnvelope' },
      fallback: 'job',
    },
  },
  {
    name: 'act_in_dispute',
    title: 'Give evidence in a dispute, or decide it',
    description:
      'A party can add_evidence in words, or upload_file, which becomes evidence if it has a description. The mediator can escalate to arbitration. The mediator or an arbitrator can resolve, which is final and pays the escrow out.',
    effect: 'commits',
    reachesOut: true,
    runs: {
      by: 'action',
      routes: {
        add_evidence: 'addEvidence',
        upload_file: 'uploadEvidenceFile',
        escalate: 'escalateDispute',
        resolve: 'resolveDispute',
      },
    },
  },
];
