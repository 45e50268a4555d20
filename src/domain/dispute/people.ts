import type { Account } from '../accounts.js';
import type { Letter } from '../letter.js';

/** An account as a case remembers it. Its id is its address. */
export type Person = Pick<Account, 'id' | 'name' | 'email'>;

/** A moderator assigns mediators, and decides nothing. */
export const ROLES = ['mediator', 'arbitrator', 'moderator'] as const;
export type Role = (typeof ROLES)[number];

/** Whoever makes a request, with the roles in which they are registered now. */
export interface Requester extends Person {
  isAdmin: boolean;
  roles: Role[];
}

export function personOf({ id, name, email }: Person): Person {
  return { id, name, email };
}

export function isStaff({ isAdmin, roles }: Requester): boolean {
  return isAdmin || roles.includes('moderator');
}

/** A bot has no e-mail address, and hears by webhook alone. */
export function lettersTo(readers: Person[], letter: Omit<Letter, 'to'>): Letter[] {
  return readers.flatMap(({ name, email }) => (email === null ? [] : [{ ...letter, to: { name, email } }]));
}
