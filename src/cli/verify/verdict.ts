import { OperatorError } from '../../operator-error.js';

/** Ends the command with exit code 1. */
export function notValid(cause: string): OperatorError {
  return new OperatorError(`NOT VALID. ${cause.replace(/\p{C}/gu, ' ')}`);
}

export const NAMED_BY_TRUST = 'which the --trust file names';
export const NAMED_BY_ITSELF =
  'taken from the file itself. Anybody can make a key, so compare it with the issuer’s, or pass --trust';
