import { randomUUID } from 'node:crypto';
import type { WebSocket } from 'ws';
import { readAsParty } from '../../../db/mediations/sessions.js';
import {
  advanceCursor,
  type LiveNews,
  markOffline,
  markOnline,
  type Seat,
} from '../../../db/mediations/sockets.js';
import type { Action } from '../../../domain/mediation/actions.js';
import { OUT_OF_TURN } from '../../../domain/mediation/speaking.js';
import { withRequestId } from '../../../request-id.js';
import { parseJson } from '../../http/body.js';
import { parseInput } from '../../http/input.js';
import { problemOf } from '../../http/problems.js';
import type { Services } from '../../services.js';
import { takeAction } from '../conversation.js';
import { action } from '../requests.js';
import type { Admission } from './admission.js';
import { Feed } from './feed.js';
import type { Frame } from './frames.js';

export const CLOSE_CODES = { goingAway: 1001, tryAgainLater: 1013, unauthenticated: 4401 } as const;

// A socket that reads this little is dropped, and catches up from its cursor when it returns.
const MOST_UNSENT_BYTES = 32 * 1024 * 1024;

/** Serves one party's socket. Resolves once it has closed and been marked offline. */
export function serveConnection(socket: WebSocket, admission: Admission, services: Services): Promise<void> {
  const { db, notifications, log } = services;
  const { account, actor, after } = admission;
  const seat: Seat = { caseId: admission.session.id, role: admission.party.role };
  const feed = new Feed(db, admission.session, after);
  const socketId = randomUUID();

  // Steps run one at a time, which keeps the frames in order.
  let steps = Promise.resolve();
  function queue(step: () => Promise<Frame[] | undefined>): Promise<void> {
    steps = steps
      .then(async () => send((await step()) ?? []))
      .catch((error: unknown) => {
        const { status, message } = problemOf(error, log);
        socket.close(
          status === 401 ? CLOSE_CODES.unauthenticated : CLOSE_CODES.tryAgainLater,
          message.slice(0, 100),
        );
      });
    return steps;
  }

  // A pong repeats its ping, and comes after every frame before that. So it proves how far the client has got.
  let pinged = after;
  function send(frames: Frame[]): void {
    if (socket.readyState !== socket.OPEN) return;

    for (const frame of frames) socket.send(JSON.stringify(frame));
    if (feed.sequence > pinged) socket.ping(String(feed.sequence));
    pinged = feed.sequence;
    if (socket.bufferedAmount > MOST_UNSENT_BYTES) socket.terminate();
  }

  const enter = (): Promise<void> =>
    markOnline(db, { ...seat, id: socketId, listenerPid: notifications.backendPid });

  async function hearLive(text: string | undefined): Promise<Frame[]> {
    // Without a text, the listening connection is a new one, and this socket's entry names the old.
    if (text === undefined && socket.readyState === socket.OPEN) await enter();

    const news: LiveNews = text === undefined ? { type: 'presence' } : JSON.parse(text);
    return news.type === 'chunk' ? feed.chunk(news) : feed.presence();
  }

  async function act(text: string): Promise<Frame[]> {
    let status = 200;

    try {
      await admission.checkWriter();
      const wanted = forDraftSeen(parseInput(action, parseJson(text, 'The frame')), feed.draftId);
      await takeAction(db, seat.caseId, account.id, wanted, { actor, at: new Date().toISOString() });
      return [];
    } catch (error) {
      const { code, message, field, ...problem } = problemOf(error, log);
      status = problem.status;
      if (status === 401) throw error;
      return [
        code === OUT_OF_TURN
          ? { event: 'turn_rejected', data: { reason: message } }
          : { event: 'error', data: { message, code, field } },
      ];
    } finally {
      log.info({ status }, 'Socket action');
    }
  }

  const subscriptions = [
    notifications.subscribe('case_changed', seat.caseId, () =>
      queue(() => admission.checkReader().then(() => feed.news())),
    ),
    notifications.subscribe('live', seat.caseId, (text) => queue(() => hearLive(text))),
  ];

  queue(async () => {
    await enter();
    const { session, party } = await readAsParty(db, seat.caseId, account.id);
    return feed.greeting(session, party);
  });

  socket.on('message', (data) => {
    // Reading waits for the action, so that a flood of frames piles up at the sender.
    socket.pause();
    queue(() => withRequestId(randomUUID(), () => act(data.toString()))).then(() => socket.resume());
  });

  socket.on('pong', (data) => {
    const reached = Number(data.toString());
    if (reached > 0 && reached <= pinged && Number.isInteger(reached))
      queue(() => advanceCursor(db, seat, reached).then(() => []));
  });

  socket.on('error', (error) => log.debug({ error }, 'A socket failed'));

  return new Promise((resolve) => {
    socket.once('close', () => {
      for (const unsubscribe of subscriptions) unsubscribe();
      resolve(queue(() => markOffline(db, seat.caseId, socketId).then(() => [])));
    });
  });
}

/** Keeps a vote from landing on a revision that the party has not been sent yet. */
function forDraftSeen(wanted: Action, draftId: string | undefined): Action {
  const isVote = wanted.action === 'approve_draft' || wanted.action === 'reject_draft';
  return isVote ? { ...wanted, draft_id: wanted.draft_id ?? draftId } : wanted;
}
