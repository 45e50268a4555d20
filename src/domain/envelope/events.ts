export const ENVELOPE_EVENTS = [
  'document.created',
  'document.signed',
  'document.completed',
  'document.verified',
  'document.expired',
] as const;

export const CONTRACT_EVENTS = [
  'contract.created',
  'contract.signed',
  'contract.completed',
  'contract.deleted',
] as const;
