import { randomBytes } from 'node:crypto';

/** An unguessable token of 192 bits: the prefix, then 48 hex digits. */
export function mintToken(prefix = ''): string {
  return prefix + randomBytes(24).toString('hex');
}
