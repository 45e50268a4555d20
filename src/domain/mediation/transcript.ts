import type { Instant } from '../time.js';

export interface TranscriptEntry {
  sequence: number;
  at: Instant;
  event: string;
  data: object;
}
