/** How Pacta chooses a neutral when no person names one. */
import { sha256 } from '../hashing.js';
import type { Instant } from '../time.js';
import { type Dispute, type Draw, isParty } from './dispute.js';
import type { Person, Role } from './people.js';

/** An account that is registered in a role, and active. */
export interface Neutral {
  person: Person;
  role: Role;
  categories: string[];
  openCases: number;
}

/** The least busy of the mediators who fit the dispute. */
export function chooseMediator(dispute: Dispute, neutrals: Neutral[]): Person | undefined {
  const candidates = candidatesFor(dispute, neutrals, 'mediator', 1);
  return candidates.toSorted((first, second) => first.openCases - second.openCases)[0]?.person;
}

/**
 * The lowest tickets win. The seed was fixed before the parties wrote their evidence, and the parties wrote it
 * without knowing the seed, so neither side steers the draw. A later draw keeps the salt, as the seed is out by then.
 */
export function drawArbitrators(
  dispute: Dispute,
  neutrals: Neutral[],
  seats: number,
  at: Instant,
): { people: Person[]; draw: Draw } {
  const { evidenceCount, salt } = dispute.draws[0] ?? {
    evidenceCount: dispute.evidence.length,
    salt: sha256(dispute.evidence.map(({ description }) => description).join('\n')),
  };
  const ticketOf = ({ id }: Person): string => sha256(`${dispute.seed}:${salt}:${id}`);

  const candidates = candidatesFor(dispute, neutrals, 'arbitrator', seats).map(({ person }) => person);
  const people = candidates
    .toSorted((first, second) => (ticketOf(first) < ticketOf(second) ? -1 : 1))
    .slice(0, seats);

  const idsOf = (list: Person[]): string[] => list.map(({ id }) => id);
  return {
    people,
    draw: { evidenceCount, salt, candidates: idsOf(candidates).sort(), drawn: idsOf(people), at },
  };
}

/** Specialists in the dispute's category, if there are enough. Never a party. */
function candidatesFor(dispute: Dispute, neutrals: Neutral[], role: Role, seats: number): Neutral[] {
  const eligible = neutrals.filter(
    (neutral) =>
      neutral.role === role && !isParty(dispute, neutral.person.id) && !hasAnotherSeat(dispute, neutral),
  );
  const specialists = eligible.filter(({ categories }) =>
    categories.some((each) => each === dispute.category),
  );

  return specialists.length >= seats ? specialists : eligible;
}

/** One who was removed and has been registered again may return, but only in the same role. */
export function hasAnotherSeat({ sittings }: Dispute, { person, role }: Neutral): boolean {
  return sittings.some(
    (sitting) => sitting.person.id === person.id && (sitting.role !== role || sitting.ending !== 'withdrawn'),
  );
}
