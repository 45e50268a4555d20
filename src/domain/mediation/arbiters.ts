import type { Mode, SessionArbiter, Style } from './mediation.js';

/** A stored set-up for the mediator. One without an owner is built in. */
export interface Arbiter extends SessionArbiter {
  description: string;
  style: Style;
  defaultMode: Mode;
  defaultBindingTurns: number | null;
  maxParties: number;
  isPublic: boolean;
}
