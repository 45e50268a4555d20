import { createHmac, hash } from 'node:crypto';

export function sha256(content: string | Uint8Array): string {
  return hash('sha256', content);
}

export function hmacSha256(key: string | Uint8Array, content: string): Buffer {
  return createHmac('sha256', key).update(content).digest();
}

/** JSON with sorted keys, so that a value hashes the same after Postgres has reordered them. */
export function canonicalJson(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonicalJson).join(',')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value ?? null);

  const members = Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .sort(([first], [second]) => (first < second ? -1 : 1))
    .map(([key, member]) => `${JSON.stringify(key)}:${canonicalJson(member)}`);
  return `{${members.join(',')}}`;
}

/** An id in the form of a UUID that is always the same for the same parts, for rules, which may not roll dice. */
export function derivedUuid(...parts: (string | number)[]): string {
  return sha256(parts.join(' ')).replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-4$3-8$4-$5');
}
