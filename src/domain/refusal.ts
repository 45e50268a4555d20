/** Why a request cannot be met, in terms that each protocol turns into a status of its own. */
export type RefusalKind =
  | 'invalid'
  | 'unauthenticated'
  | 'forbidden'
  | 'not_found'
  | 'conflict'
  | 'too_large'
  | 'exhausted'
  | 'upstream_failed'
  | 'unavailable';

export interface Refusal {
  /** A stable code that programs may rely on. */
  refused: string;
  kind: RefusalKind;
  /** Written for the caller, and safe to show. */
  message: string;
  /** The field of the request that is at fault, such as `signers[1].email`. */
  field?: string;
  /** Further keys that a protocol's error body carries. */
  details?: Record<string, unknown>;
}

export function refuse(kind: RefusalKind, code: string, message: string, field?: string): Refusal {
  return { refused: code, kind, message, ...(field === undefined ? {} : { field }) };
}

export function isRefusal(outcome: unknown): outcome is Refusal {
  return typeof outcome === 'object' && outcome !== null && 'refused' in outcome;
}

/** Rules return a refusal as a value. Outside the rules it is thrown, which also rolls back the transaction. */
export class Refused extends Error {
  override readonly name = 'Refused';
  readonly refusal: Refusal;

  constructor(refusal: Refusal) {
    super(refusal.message);
    this.refusal = refusal;
  }
}

export function orThrow<Value>(outcome: Value | Refusal): Value {
  if (isRefusal(outcome)) throw new Refused(outcome);
  return outcome;
}
