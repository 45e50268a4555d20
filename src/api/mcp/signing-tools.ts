import type { Tool } from './tool.js';

export const SIGNING_TOOLS: Tool[] = [
  {
    name: 'list_signing_templates',
    title: 'List ready-made contracts',
    description:
      'Lists the ready-made contracts, such as NDAs, leases and service agreements, with the variables of each. Pass an id as template to create_contract.',
    effect: 'reads',
    runs: { route: 'listContractTemplates' },
  },
  {
    name: 'create_contract',
    title: 'Make a contract with a signing link',
    description:
      'Makes a contract that all its parties sign by one link, signUrl, which you pass on. Give a template with its variables, or a title with content (HTML) or document (a PDF). It is a draft unless finalize is true. To have each signer mailed, use send_envelope.',
    effect: 'adds',
    runs: { route: 'createContract', ifGiven: { template: 'createContractFromTemplate' } },
  },
  {
    name: 'send_envelope',
    title: 'Mail a document for signing',
    description:
      'Mails each signer a personal link to sign content (HTML) or document (a PDF). Once all have signed, the PDF is sealed. Follow it with get_case, kind envelope.',
    effect: 'commits',
    reachesOut: true,
    runs: { route: 'createEnvelope' },
  },
  {
    name: 'sign_document',
    title: 'Sign',
    description:
      'Records a signature on an envelope or contract that this account sent, or signs an AGREED deal for this account’s own side. It cannot be taken back: call it only when that signer has told you to sign. A typed signatureData is the signer’s name, and consentVersion is "1.0". signerId is in the envelope’s signers, and fieldId in the contract’s signatureFields.',
    effect: 'commits',
    reachesOut: true,
    runs: { by: 'kind', routes: { envelope: 'signEnvelope', contract: 'signContract', deal: 'signDeal' } },
  },
  {
    name: 'manage_document',
    title: 'Finalize, void or verify a document',
    description:
      'Acts on an envelope or contract that this account sent, by its id. finalize: opens a draft for signing. resend: mails a signer’s link again. decline: records a signer’s refusal, which ends it. void: withdraws it. verify: checks that nothing has been altered.',
    effect: 'commits',
    reachesOut: true,
    runs: {
      by: 'action',
      routes: {
        finalize: 'finalizeEnvelope',
        resend: 'resendSigningLink',
        decline: 'declineEnvelope',
        void: 'voidEnvelope',
        verify: 'verifyEnvelope',
      },
    },
  },
];
