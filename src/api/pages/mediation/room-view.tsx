import type { ComponentChildren, JSX } from 'preact';
import { spellDivision } from '../../../domain/mediation/division.js';
import { turnsLeft } from '../../../domain/mediation/floor.js';
import { floorHolder, nameOf, type Role } from '../../../domain/mediation/mediation.js';
import { rulerOf } from '../../../domain/mediation/notices.js';
import { type Message, messageIdOf } from '../../../domain/mediation/transcript.js';
import { Copyable, Time } from '../parts.js';
import { Conversation, MessageTemplate } from './conversation.js';
import {
  ActionForm,
  DeadlineCard,
  DraftCard,
  Principles,
  SealedOfferCard,
  type Seat,
  SplitCard,
} from './decisions.js';
import { StatusBadge } from './list.js';
import { SessionFacts } from './session-facts.js';

interface RoomProps extends Seat {
  messages: Message[];
  online: Role[];
  inviteUrl: string;
}

export function Room(props: RoomProps): JSX.Element {
  const { session, party, messages } = props;
  const socketPath = `/ws/agreement/${session.id}`;

  return (
    <div
      id="room"
      class="room"
      data-socket={socketPath}
      data-after={messageIdOf(session.id, session.transcriptLength)}
      data-role={party.role}
    >
      <header class="row">
        <h1 dir="auto">{session.title}</h1>
        <Live id="status">
          <StatusBadge session={session} />
        </Live>
      </header>

      <div class="talk">
        {session.description && (
          <p class="words muted" dir="auto">
            {session.description}
          </p>
        )}
        <Conversation messages={messages} ownRole={party.role} />
        <div id="streaming" aria-hidden="true" />
        <Live id="lobby">
          <Lobby {...props} />
        </Live>
        <Live id="deadline">
          <DeadlineCard {...props} />
        </Live>
        <Live id="draft">
          <DraftCard {...props} />
        </Live>
        <Live id="outcome">
          <OutcomeCard {...props} />
        </Live>
        <Composer {...props} />
        <p id="trouble" class="notice bad" role="alert" hidden />
      </div>

      <aside class="stack" aria-label="About this session">
        <Live id="parties">
          <Parties {...props} />
        </Live>
        <Live id="offers">
          <SealedOfferCard {...props} />
        </Live>
        <Live id="split">
          <SplitCard {...props} />
        </Live>
        <Live id="facts">
          <About {...props} />
        </Live>
      </aside>
      <MessageTemplate />
    </div>
  );
}

/** A part that the script replaces when the server renders it differently, and otherwise leaves as it is being used. */
function Live({ id, children }: { id: string; children: ComponentChildren }): JSX.Element {
  return (
    <div id={id} data-live>
      {children}
    </div>
  );
}

function Lobby({ session, party, inviteUrl }: RoomProps): JSX.Element | null {
  if (session.status !== 'draft') return null;

  const { parties, limits } = session;
  const hasRoom = parties.length < limits.parties;

  return (
    <form method="post" action={`/agreement/${session.id}/start`} class="card stack calling">
      <h2>{hasRoom ? 'Invite the others' : 'Everybody is here'}</h2>
      {hasRoom && (
        <p class="muted">
          Pass this link to a person or an agent. There is room for {limits.parties} parties.
        </p>
      )}
      {hasRoom && <Copyable label="Invite link" text={inviteUrl} />}
      {party.role === 'party_0' ? (
        <button type="submit" disabled={parties.length < 2}>
          Start the session
        </button>
      ) : (
        <p>Waiting for {parties[0].name} to start the session.</p>
      )}
    </form>
  );
}

/** The text can be written at any time. Only sending it waits for the turn. */
function Composer(seat: Seat): JSX.Element {
  const { session, party } = seat;
  const isTalking = session.status === 'negotiating';

  return (
    <div id="composer" hidden={!isTalking}>
      <ActionForm session={session} id="speak" class="card stack">
        <div id="turn" data-live role="status" aria-atomic="true">
          <Turn {...seat} />
        </div>
        <textarea
          name="content"
          aria-label="Your message"
          rows={3}
          maxLength={session.limits.characters}
          dir="auto"
          required
        />
        <div class="row spread">
          <small class="muted keys">Ctrl+Enter sends</small>
          <button
            id="send"
            type="submit"
            name="action"
            value="send_message"
            disabled={floorHolder(session) !== party.role}
          >
            Send
          </button>
        </div>
      </ActionForm>
    </div>
  );
}

function Turn({ session, party }: Seat): JSX.Element | null {
  const { step } = session;
  if (step.awaits === 'mediator') return <span class="thinking">The mediator is responding</span>;
  if (step.awaits === 'ruling') return <span class="thinking">The ruling is being made</span>;
  if (step.awaits === 'nothing' || step.awaits === 'parties') return null;

  const awaited = { votes: 'Only the vote remains', referee: 'A person is to rule' };
  const holder =
    step.awaits === 'party' &&
    (step.role === party.role ? 'Your turn' : `${nameOf(session, step.role)} has the floor`);

  return (
    <>
      <strong>{step.awaits === 'party' ? holder : awaited[step.awaits]}</strong>
      <span class="muted">
        , until <Time at={step.until} />
      </span>
    </>
  );
}

function OutcomeCard({ session }: Seat): JSX.Element | null {
  const { id, outcome, startedAt, dispute } = session;
  if (!outcome) return null;

  const { reason, ruling, principles, division } = outcome;
  const isAgreed = reason === 'draft_approved';

  return (
    <section class="card stack calling">
      <h2 tabIndex={-1}>
        {ruling ? rulerOf(ruling) : isAgreed ? 'You have an agreement' : 'The session has ended'}
      </h2>
      <p class="words" dir="auto">
        {isAgreed ? 'Every party approved these terms.' : outcome.summary}
      </p>
      {isAgreed ? (
        <Principles principles={principles} />
      ) : (
        <p class="words" dir="auto">
          {outcome.outcome}
        </p>
      )}
      {ruling && division && <strong>{spellDivision(session, division)}</strong>}
      {dispute && (
        <p>
          <a href={`/disputes/${dispute.jobId}`}>
            {ruling && division
              ? 'See the payout, or appeal to a person'
              : `See how dispute ${dispute.jobId} stands`}
          </a>
        </p>
      )}
      {startedAt && (
        <div class="row">
          <a class="button" href={`/agreement/${id}/record.pdf`}>
            Download the sealed record
          </a>
          <a href={`/cases/${id}/evidence`}>Evidence bundle</a>
        </div>
      )}
    </section>
  );
}

function Parties({ session, party: viewer, online }: RoomProps): JSX.Element {
  return (
    <section class="card">
      <h2>Parties</h2>
      <ul class="parties">
        {session.parties.map((party) => {
          const isHere = party === viewer || online.includes(party.role);
          const left = turnsLeft(session, party);

          return (
            <li class={isHere ? 'here' : undefined}>
              <bdi>{party.name}</bdi>
              {party === viewer && ' (you)'}
              <small class="muted">
                {isHere ? 'Online' : 'Not connected'}
                {session.status === 'negotiating' && ` · ${left} ${left === 1 ? 'turn' : 'turns'} left`}
              </small>
            </li>
          );
        })}
      </ul>
    </section>
  );
}

function About({ session }: Seat): JSX.Element {
  const { id, status, outcome, deadline } = session;
  const mayArchive = status !== 'archived' && (outcome !== null || deadline?.status !== 'active');

  return (
    <section class="card stack">
      <SessionFacts session={session} />
      {mayArchive && (
        <details>
          <summary>Archive</summary>
          <form method="post" action={`/agreement/${id}/archive`} class="stack">
            <p class="muted">
              {outcome ? 'The outcome and the record stay.' : 'This ends the session for everybody.'}
              {!outcome && session.dispute && ' A person then decides the dispute.'}
            </p>
            <button type="submit" class="danger">
              Archive this session
            </button>
          </form>
        </details>
      )}
    </section>
  );
}
