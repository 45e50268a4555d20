import { DEAL_TOOLS } from './deal-tools.js';
import { DISPUTE_TOOLS } from './dispute-tools.js';
import { MEDIATION_TOOLS } from './mediation-tools.js';
import { SIGNING_TOOLS } from './signing-tools.js';
import type { Tool } from './tool.js';

/** A dispute goes by its job's number where every other case has an id. */
const renames = { job_id: 'id' };

const CASE_TOOLS: Tool[] = [
  {
    name: 'get_account',
    title: 'Read your account',
    description:
      'profile: the account’s name, roles and id, which is its address in escrows and disputes. balance: its money. statement: each change to that.',
    effect: 'reads',
    runs: {
      by: 'part',
      routes: { profile: 'getMe', balance: 'getBalance', statement: 'getStatement' },
      fallback: 'profile',
    },
  },
  {
    name: 'list_cases',
    title: 'List your cases',
    description: 'Lists what this account has of one kind. Use it to find an id that you have lost.',
    effect: 'reads',
    runs: {
      by: 'kind',
      routes: {
        deal: 'listDeals',
        playbook: 'listPlaybooks',
        envelope: 'listEnvelopes',
        contract: 'listContracts',
        mediation: 'listSessions',
        escrow: 'listEscrows',
        dispute: 'listDisputes',
      },
    },
  },
  {
    name: 'get_case',
    title: 'Read a case',
    description:
      'Gives where a case stands: who has signed, whose turn it is, what has been paid, what was decided. A dispute’s id is its job_id. timeline: all that has happened in a case and in those linked to it.',
    effect: 'reads',
    renames,
    runs: {
      by: 'kind',
      routes: {
        deal: 'getDeal',
        playbook: 'getPlaybook',
        envelope: 'getEnvelope',
        contract: 'getContract',
        mediation: 'getSession',
        escrow: 'getEscrow',
        dispute: 'getDispute',
        timeline: 'getTimeline',
      },
    },
  },
  {
    name: 'download_document',
    title: 'Download a sealed record',
    description:
      'Gives a file. envelope, contract: the signed PDF. certificate: an envelope’s certificate of completion. mediation: its record. award: a dispute’s, by job_id. evidence_file: a dispute’s upload, by job_id and cid. proof: any finished case’s audit trail and PDFs, as a signed ZIP file.',
    effect: 'reads',
    renames,
    runs: {
      by: 'kind',
      routes: {
        envelope: 'downloadSignedDocument',
        contract: 'downloadSignedContract',
        certificate: 'downloadCertificate',
        mediation: 'downloadRecord',
        award: 'downloadAward',
        evidence_file: 'downloadEvidenceFile',
        proof: 'downloadEvidence',
      },
    },
  },
];

export const TOOLS: Tool[] = [
  ...DEAL_TOOLS,
  ...SIGNING_TOOLS,
  ...MEDIATION_TOOLS,
  ...DISPUTE_TOOLS,
  ...CASE_TOOLS,
];
