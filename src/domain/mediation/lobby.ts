/** A session before its start: creating it, joining it, starting it, and its expiry. */
import { type Decision, type Opening, UNCHANGED } from '../case.js';
import { chooseExpiry } from '../expiry.js';
import { isRefusal, type Refusal, refuse } from '../refusal.js';
import { type Instant, secondsAfter } from '../time.js';
import type { Arbiter } from './arbiters.js';
import { endWithoutTerms } from './ending.js';
import { callMediator } from './floor.js';
import { type Deadline, findParty, type Mediation, type Mode, type Party, type Style } from './mediation.js';
import { Minutes } from './minutes.js';
import type { Sum } from './money.js';
import { distinctName } from './names.js';
import { TIER_LIMITS, type Tier } from './tiers.js';

const DAYS_TO_START = 7;

// Socket clients connect after the start and expect to settle the deadline before the mediator's welcome.
const SECONDS_FOR_CONSENT = 2;

export type Newcomer = Pick<Party, 'accountId' | 'name' | 'email' | 'joinedBy'>;

export interface CreateSession
  extends Pick<Mediation, 'id' | 'title' | 'inviteToken' | 'turnTimeoutSeconds'> {
  creator: Newcomer;
  tier: Tier;
  /** How many sessions the creator has created that have not ended. */
  unfinishedSessions: number;
  arbiter?: Arbiter | undefined;
  description?: string | undefined;
  mode?: Mode | undefined;
  style?: Style | undefined;
  bindingTurns?: number | undefined;
  stake?: Sum | undefined;
  dispute?: Mediation['dispute'];
  expiresAt?: Instant | undefined;
  at: Instant;
}

export function decideCreate(command: CreateSession): Opening<Mediation> | Refusal {
  const { id, title, inviteToken, turnTimeoutSeconds, tier, arbiter, at } = command;
  const { sessions, ...limits } = TIER_LIMITS[tier];
  const mode = command.mode ?? arbiter?.defaultMode ?? 'agreement';

  const until = chooseExpiry(command.expiresAt, at, DAYS_TO_START, 'expires_at');
  if (isRefusal(until)) return until;
  const deadline = chooseDeadline(command, mode);
  if (isRefusal(deadline)) return deadline;

  if (sessions !== null && command.unfinishedSessions >= sessions) {
    const message = `The ${tier} tier allows ${sessions} unfinished session at a time. Finish or archive it, or upgrade.`;
    return refuse('forbidden', 'session_limit', message);
  }

  const session: Mediation = {
    id,
    status: 'draft',
    title,
    description: command.description ?? null,
    mode,
    style: command.style ?? arbiter?.style ?? 'collaborative',
    arbiter: arbiter ? copyForSession(arbiter) : null,
    model: null,
    tier,
    limits: { ...limits, parties: Math.min(limits.parties, arbiter?.maxParties ?? limits.parties) },
    turnTimeoutSeconds,
    stake: command.stake ?? null,
    dispute: command.dispute ?? null,
    inviteToken,
    parties: [seat(command.creator, [])],
    step: { awaits: 'parties', until },
    deadline,
    draft: null,
    sealedOffers: null,
    outcome: null,
    mediatorTurns: 0,
    transcriptLength: 0,
    lastMessageSequence: 0,
    createdAt: at,
    startedAt: null,
    recordHash: null,
  };

  return {
    state: session,
    events: [{ type: 'sessionCreated', data: { mode, tier, arbiter: arbiter?.slug } }],
    tokens: [{ token: inviteToken, holder: 'invitee' }],
  };
}

/** Why nobody else can join. */
export function refuseNewcomer(session: Mediation, at: Instant): Refusal | undefined {
  const { parties, limits } = session;
  if (parties.length < limits.parties) return refuseUnlessGathering(session, at);

  return refuse(
    'conflict',
    'session_full',
    `The session is full: it has room for ${limits.parties} parties.`,
  );
}

export function decideJoin(session: Mediation, newcomer: Newcomer, at: Instant): Decision<Mediation> {
  if (findParty(session, newcomer.accountId)) return UNCHANGED;

  const refusal = refuseNewcomer(session, at);
  if (refusal) return refusal;

  const party = seat(newcomer, session.parties);
  const { role, name } = party;
  const minutes = new Minutes(session, at, { type: 'partyJoined', data: { role, name } });

  minutes.session.parties.push(party);
  minutes.tell({ event: 'party_joined', data: { role, name } });
  return minutes.close();
}

export function decideStart(
  session: Mediation,
  party: Party,
  model: string | null,
  at: Instant,
): Decision<Mediation> {
  if (party.role !== 'party_0')
    return refuse('forbidden', 'not_the_creator', 'Only the session’s creator can start it.');

  const refusal = refuseUnlessGathering(session, at);
  if (refusal) return refusal;
  if (session.parties.length < 2) {
    return refuse(
      'conflict',
      'too_few_parties',
      'A session needs two parties to start. Pass the invite on first.',
    );
  }

  const minutes = new Minutes(session, at, { type: 'sessionStarted', data: { model } });
  Object.assign(minutes.session, {
    status: 'negotiating',
    startedAt: at,
    model,
  } satisfies Partial<Mediation>);
  minutes.announce('session.started');

  const { deadline } = session;
  if (deadline) minutes.tell({ event: 'binding_deadline_proposed', data: { turnsEach: deadline.turnsEach } });
  callMediator(minutes, 'opening', null, deadline ? secondsAfter(at, SECONDS_FOR_CONSENT) : at);
  return minutes.close();
}

export function decideExpire(session: Mediation, at: Instant): Decision<Mediation> {
  if (session.step.awaits !== 'parties' || at < session.step.until) return UNCHANGED;

  const minutes = new Minutes(session, at, { type: 'sessionExpired' });
  endWithoutTerms(minutes, 'never_started');
  return minutes.close();
}

function refuseUnlessGathering({ step, startedAt, status }: Mediation, at: Instant): Refusal | undefined {
  if (startedAt) return refuse('conflict', 'already_started', 'The session has already started.');
  if (status === 'archived') return refuse('conflict', 'session_ended', 'The session has been archived.');
  if (step.awaits !== 'parties' || at >= step.until) {
    return refuse('conflict', 'session_expired', 'The session expired before it was started.');
  }
  return undefined;
}

function chooseDeadline(
  { bindingTurns, arbiter, tier }: CreateSession,
  mode: Mode,
): Deadline | null | Refusal {
  const most = TIER_LIMITS[tier].turnsEach;

  if (bindingTurns !== undefined && mode !== 'resolution') {
    return refuse(
      'invalid',
      'deadline_needs_resolution',
      'binding_turns needs the mode "resolution".',
      'binding_turns',
    );
  }
  if (bindingTurns !== undefined && bindingTurns > most) {
    return refuse(
      'forbidden',
      'turn_limit',
      `binding_turns must be at most ${most} on the ${tier} tier.`,
      'binding_turns',
    );
  }

  const wanted = bindingTurns ?? (mode === 'resolution' ? arbiter?.defaultBindingTurns : null);
  return wanted ? { turnsEach: Math.min(wanted, most), status: 'proposed', answers: {} } : null;
}

function seat(newcomer: Newcomer, others: Party[]): Party {
  return {
    ...newcomer,
    role: `party_${others.length}`,
    name: distinctName(newcomer.name, others),
    turnsUsed: 0,
    hasSpoken: false,
    hasVoted: false,
    turnsMissedInARow: 0,
  };
}

function copyForSession({
  slug,
  name,
  ownerId,
  instructions,
  model,
  refereeEmail,
}: Arbiter): Mediation['arbiter'] {
  return { slug, name, ownerId, instructions, model, refereeEmail };
}
