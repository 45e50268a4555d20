export const ORIGIN_KINDS = ['deal', 'envelope'] as const;

/** The agreement to which an escrow or a dispute belongs. An envelope that a deal sent counts as that deal. */
export interface Origin {
  kind: (typeof ORIGIN_KINDS)[number];
  id: string;
}

/** How another case points to a dispute. */
export interface DisputeLink {
  id: string;
  jobId: number;
}
