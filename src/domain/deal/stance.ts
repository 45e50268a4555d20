/** What one side wants: the part of a playbook that the engine reads. */
export interface Stance {
  entries: StanceEntry[];
  /** From 0 to 1. The side refuses a package whose weighted mean of values is lower. */
  walkAway?: number;
  /** Withholds this side's satisfaction scores from the other. */
  private?: boolean;
}

export interface StanceEntry {
  clauseId: string;
  /** An option's `code`. */
  preferredOptionId: string;
  /** From 1 (will concede) to 5 (must win). */
  priority: number;
  /** From 1 (the preferred option only) to 5 (anything). */
  flexibility: number;
  isRedLine: boolean;
  /** On a red line, the options that may win. Empty means the preferred one alone. */
  acceptableOptions: string[];
  /** Replaces `priority`. */
  weight?: number;
  /** Each option's value from 0 to 1, by code. Replaces the values derived from the preferred option. */
  values?: Record<string, number>;
}
