export const MEDIATION_EVENTS = ['session.started', 'session.turn', 'session.ended'] as const;
