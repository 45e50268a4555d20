import type { CaseEvent, CaseToken, Opening } from '../case.js';
import { sha256 } from '../hashing.js';
import type { Letter } from '../letter.js';
import type { Instant } from '../time.js';
import type { Announcement, WebhookEvent } from '../webhooks/events.js';
import type { Mediation, Party, Step } from './mediation.js';
import {
  type Happening,
  MEDIATOR_NAME,
  messageIdOf,
  type Said,
  type TranscriptEntry,
  turnOf,
} from './transcript.js';

/**
 * The minutes of one change to a session. A rule's steps work on a copy of the session and note what happens,
 * so that they can call one another freely while the rule as a whole stays pure.
 */
export class Minutes {
  readonly session: Mediation;
  readonly at: Instant;
  readonly letters: Letter[] = [];
  readonly tokens: CaseToken[] = [];
  readonly #events: [CaseEvent, ...CaseEvent[]];
  readonly #transcript: TranscriptEntry[] = [];
  readonly #announcements: Announcement[] = [];

  constructor(session: Mediation, at: Instant, cause: CaseEvent) {
    this.session = structuredClone(session);
    this.at = at;
    this.#events = [cause];
  }

  audit(type: string, data?: CaseEvent['data']): void {
    this.#events.push({ type, data });
  }

  tell(happening: Happening): void {
    this.session.transcriptLength += 1;
    this.#transcript.push({ ...happening, sequence: this.session.transcriptLength, at: this.at });
    if (happening.event === 'message') this.session.lastMessageSequence = this.session.transcriptLength;
  }

  /** The message's hash goes into the audit chain, which thereby vouches for the whole conversation. */
  post(said: Said): void {
    this.tell({ event: 'message', data: said });

    const messageId = messageIdOf(this.session.id, this.session.transcriptLength);
    this.audit('messagePosted', { messageId, by: said.role, sha256: sha256(said.content) });
  }

  /** Posts in the mediator's name. */
  say(content: string, more: Pick<Said, 'mediatorTurn' | 'ruling'> = {}): void {
    this.post({ role: 'mediator', name: MEDIATOR_NAME, content, ...more });
  }

  moveTo(step: Step): void {
    this.session.step = step;
    this.tell({ event: 'turn_update', data: turnOf(this.session) });
  }

  announce(event: WebhookEvent, data: Announcement['data'] = {}, to: Party[] = this.session.parties): void {
    const { id, title, status } = this.session;
    for (const { accountId } of to)
      this.#announcements.push({ accountId, event, data: { session_id: id, title, status, ...data } });
  }

  /** The copy of a party that this change may alter. */
  copyOf({ role }: Pick<Party, 'role'>): Party {
    const party = this.session.parties.find((each) => each.role === role);
    if (!party) throw new Error(`Session ${this.session.id} has no ${role}.`);
    return party;
  }

  close(): Opening<Mediation> {
    return {
      state: this.session,
      events: this.#events,
      transcript: this.#transcript,
      announcements: this.#announcements,
      letters: this.letters,
      tokens: this.tokens,
    };
  }
}
