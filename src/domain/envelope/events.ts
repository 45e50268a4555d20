export const ENVELOPE_EVENTS = [
  'document.created',
  'document.signed',
  'document.completed',
  'document.verified',
  'document.declined',
  'document.voided',
  'document.expired',
] as const;

export const CONTRACT_EVENTS = [
  'contract.created',
  'contract.signed',
  'contract.completed',
  'contract.deleted',
  'contract.declined',
  'contract.voided',
  'contract.expired',
] as const;
