export const DEAL_EVENTS = [
  'negotiation.pending',
  'negotiation.agreed',
  'negotiation.failed',
  'negotiation.suggested',
  'negotiation.counter',
] as const;
