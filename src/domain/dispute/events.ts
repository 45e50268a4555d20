export const DISPUTE_EVENTS = [] as const;
