import { type Refusal, type RefusalKind, refuse } from '../refusal.js';

export type Fault<Name> = (name: Name, message: string, field?: string) => Refusal;

/** Makes the refusals of one contract, each with the number that the contract gives it. */
export function faultsOf<Name extends string>(table: Record<Name, [number, RefusalKind]>): Fault<Name> {
  return (name, message, field) => {
    const [code, kind] = table[name];
    return { ...refuse(kind, name, message, field), details: { code } };
  };
}

export const disputeFault = faultsOf({
  AlreadyInitialized: [2, 'conflict'],
  Unauthorized: [3, 'forbidden'],
  DisputeNotFound: [4, 'not_found'],
  DisputeAlreadyExists: [5, 'conflict'],
  DisputeAlreadyResolved: [6, 'conflict'],
  InvalidArbitrator: [7, 'invalid'],
  InvalidDisputeLevel: [8, 'invalid'],
  MediationRequired: [9, 'conflict'],
  ArbitrationRequired: [10, 'conflict'],
  InvalidTimeout: [11, 'invalid'],
  EscrowIntegrationFailed: [12, 'conflict'],
  RateLimitExceeded: [13, 'exhausted'],
  InvalidAddress: [16, 'invalid'],
  InvalidMediator: [17, 'invalid'],
  InvalidOutcome: [18, 'invalid'],
  AlreadyPaused: [19, 'conflict'],
  NotPaused: [20, 'conflict'],
  ContractPaused: [21, 'unavailable'],
  EvidenceNotFound: [22, 'invalid'],
  EvidenceLimitReached: [23, 'conflict'],
  FileNotFound: [24, 'not_found'],
  FileCorrupted: [25, 'conflict'],
  AlreadyVoted: [26, 'conflict'],
  DisputeNotResolved: [27, 'conflict'],
  SessionUnavailable: [28, 'conflict'],
  NothingToAppeal: [29, 'conflict'],
});

/** The contracts measure text in bytes. Answers with a complaint, or with nothing if the text fits. */
export function misfit(field: string, text: string, least: number, most: number): string | undefined {
  const bytes = Buffer.byteLength(text);
  if (bytes >= least && bytes <= most) return undefined;

  return `${field} must be ${least} to ${most.toLocaleString('en')} bytes long in UTF-8, and has ${bytes}.`;
}
