import type { Database } from '../../../db/database.js';
import { type LiveNews, readOnlineRoles } from '../../../db/mediations/sockets.js';
import { readEntries } from '../../../db/mediations/transcript.js';
import { awaitsConsentOf } from '../../../domain/mediation/deadline.js';
import { awaitsVoteOf } from '../../../domain/mediation/drafts.js';
import type { Mediation, Party, Role } from '../../../domain/mediation/mediation.js';
import { messageIdOf, type TranscriptEntry, turnOf } from '../../../domain/mediation/transcript.js';
import { chunkFrames, eventFrames, type Frame, messageFrames, STREAM_START, turnFrames } from './frames.js';

/** Cues to act. One from the past would make a bot act out of turn, so a replay gives the present ones instead. */
const CUES: TranscriptEntry['event'][] = ['turn_update', 'draft_proposed', 'binding_deadline_proposed'];

/** What one socket has been told of a session, and the frames that bring it up to date. Call one method at a time. */
export class Feed {
  /** The last entry that has been turned into frames. */
  sequence: number;
  /** The newest draft that this socket was sent. A vote that names no draft is meant for it. */
  draftId: string | undefined;

  readonly #db: Database;
  readonly #sessionId: string;
  readonly #roles: Role[];
  #presence = '';
  #stream: { turn: number; attempt: number; text: string } | undefined;
  #lastAnsweredTurn = 0;

  constructor(db: Database, session: Mediation, after: number) {
    this.#db = db;
    this.#sessionId = session.id;
    this.#roles = session.parties.map(({ role }) => role);
    this.sequence = after;
  }

  /** For a new socket: what it missed up to this state of the session, and what now awaits its party. */
  async greeting(session: Mediation, party: Party): Promise<Frame[]> {
    const { id, deadline, draft, transcriptLength } = session;
    const entries = await readEntries(this.#db, id, this.sequence);
    const missed = entries.filter(
      ({ sequence, event }) => sequence <= transcriptLength && !CUES.includes(event),
    );

    this.sequence = transcriptLength;
    this.draftId = draft?.id;

    return [
      ...(await this.presence()),
      ...(deadline && awaitsConsentOf(session, party)
        ? eventFrames(id, { event: 'binding_deadline_proposed', data: deadline })
        : []),
      ...missed.flatMap((entry) => this.#framesOf(entry)),
      ...(draft && awaitsVoteOf(session, party)
        ? eventFrames(id, { event: 'draft_proposed', data: draft })
        : []),
      ...turnFrames(turnOf(session)),
    ];
  }

  async news(): Promise<Frame[]> {
    const entries = await readEntries(this.#db, this.#sessionId, this.sequence);
    this.sequence = entries.at(-1)?.sequence ?? this.sequence;

    const frames = entries.flatMap((entry) => this.#framesOf(entry));
    return entries.some(({ event }) => event === 'party_joined')
      ? [...frames, ...(await this.presence())]
      : frames;
  }

  /** Nothing, unless it has changed. */
  async presence(): Promise<Frame[]> {
    const online = await readOnlineRoles(this.#db, this.#sessionId);
    const data = Object.fromEntries(
      this.#roles.map((role) => [role, online.includes(role) ? 'online' : 'offline']),
    );
    if (JSON.stringify(data) === this.#presence) return [];

    this.#presence = JSON.stringify(data);
    return [{ event: 'presence_update', data }];
  }

  /** A chunk that does not follow on is dropped. The socket then gets that text when the message is stored. */
  chunk({ turn, attempt, offset, content }: Extract<LiveNews, { type: 'chunk' }>): Frame[] {
    if (turn <= this.#lastAnsweredTurn) return [];

    if (offset === 0) {
      this.#stream = { turn, attempt, text: content };
      return [...STREAM_START, ...chunkFrames(content)];
    }

    const stream = this.#stream;
    if (stream?.turn !== turn || stream.attempt !== attempt || stream.text.length !== offset) return [];

    stream.text += content;
    return chunkFrames(content);
  }

  #framesOf(entry: TranscriptEntry): Frame[] {
    if (entry.event === 'draft_proposed') this.draftId = entry.data.id;
    if (entry.event === 'party_joined' && !this.#roles.includes(entry.data.role))
      this.#roles.push(entry.data.role);
    if (entry.event !== 'message') return eventFrames(this.#sessionId, entry);

    const { role, mediatorTurn } = entry.data;
    const streamed = this.#stream?.turn === mediatorTurn ? this.#stream?.text : undefined;

    // Each message of the mediator's opens and closes a stream, so one that was under way cannot go on after it.
    if (role === 'mediator') this.#stream = undefined;
    this.#lastAnsweredTurn = mediatorTurn ?? this.#lastAnsweredTurn;

    return messageFrames(
      { ...entry.data, id: messageIdOf(this.#sessionId, entry.sequence), at: entry.at },
      streamed,
    );
  }
}
