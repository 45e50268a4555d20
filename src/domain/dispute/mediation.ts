import { type Change, type Decision, UNCHANGED } from '../case.js';
import type { Instant } from '../time.js';
import { type Dispute, endSittings, isParty, refuseIfOver, type Sitting, sittingNow } from './dispute.js';
import { happened } from './events.js';
import { disputeFault } from './faults.js';
import { appointments } from './letters.js';
import { isStaff, type Person, type Requester } from './people.js';
import { nextTry } from './schedule.js';
import { chooseMediator, type Neutral } from './selection.js';

interface AssignMediator {
  requester: Requester;
  mediatorId: string;
  neutrals: Neutral[];
  at: Instant;
}

/** Also replaces a mediator, such as one that the workflow chose. */
export function decideAssignMediator(dispute: Dispute, command: AssignMediator): Decision<Dispute> {
  const { requester, mediatorId, neutrals, at } = command;

  if (!mayAssign(dispute, requester)) {
    return disputeFault(
      'Unauthorized',
      'Only an admin, or a moderator who is no party, may assign a mediator.',
    );
  }
  const over = refuseIfOver(dispute, at);
  if (over) return over;
  if (dispute.level === 'Arbitration') {
    return disputeFault(
      'InvalidDisputeLevel',
      'The dispute is in arbitration, and cannot return to mediation.',
    );
  }

  const mediator = neutrals.find(({ role, person }) => role === 'mediator' && person.id === mediatorId);
  if (!mediator) return disputeFault('InvalidMediator', 'mediator is not a registered mediator.', 'mediator');
  if (isParty(dispute, mediatorId)) {
    return disputeFault('InvalidMediator', 'mediator is a party to this dispute.', 'mediator');
  }

  const isSeated = sittingNow(dispute).some(({ person }) => person.id === mediatorId);
  return isSeated ? UNCHANGED : seatMediator(dispute, mediator.person, at);
}

export function mayAssign(dispute: Dispute, requester: Requester): boolean {
  return requester.isAdmin || (isStaff(requester) && !isParty(dispute, requester.id));
}

/** For a dispute to which no admin has assigned a mediator. */
export function decideRouteToMediator(dispute: Dispute, neutrals: Neutral[], at: Instant): Decision<Dispute> {
  if (dispute.status !== 'Open') return UNCHANGED;

  const mediator = chooseMediator(dispute, neutrals);
  if (mediator) return seatMediator(dispute, mediator, at);

  return {
    state: { ...dispute, schedule: { ...dispute.schedule, assignAt: nextTry(dispute.schedule, at) } },
    events: [happened('neutral_unavailable', { role: 'mediator' })],
  };
}

export function sittingOf(person: Person, role: Sitting['role'], since: Instant): Sitting {
  return { person, role, since, until: null, ending: null, vote: null };
}

function seatMediator(dispute: Dispute, mediator: Person, at: Instant): Change<Dispute> {
  const state: Dispute = {
    ...dispute,
    status: 'UnderMediation',
    sittings: [...endSittings(dispute, at, () => 'withdrawn'), sittingOf(mediator, 'mediator', at)],
    schedule: { ...dispute.schedule, assignAt: null },
  };

  return {
    state,
    events: [happened('mediator_assigned', { mediator: mediator.id })],
    letters: appointments(state, [mediator]),
  };
}
