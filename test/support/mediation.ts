import { once } from 'node:events';
import { WebSocket } from 'ws';
import { clientOf, succeed } from './client.js';
import { eventually } from './eventually.js';

export const SESSIONS = '/api/bot/sessions';

export async function registerBot(pacta, name) {
  const { token, participant_id: id } = await succeed(pacta.stranger.post('/api/bot/register', { name }));
  return { ...clientOf(pacta.url, token), id, name };
}

/** Creates a session, and has the other bots join it. Bots may be given as names, which are registered. */
export async function gather(pacta, wanted = {}, { bots: given = ['Ana', 'Ben'], under = '/api/bot' } = {}) {
  const bots = [];
  for (const bot of given) bots.push(typeof bot === 'string' ? await registerBot(pacta, bot) : bot);

  const created = await succeed(bots[0].post(`${under}/sessions`, { title: 'The shared studio', ...wanted }));
  const claimPath = `/api/invites/${created.invite_url.split('/').at(-1)}/claim`;
  for (const bot of bots.slice(1)) await succeed(bot.post(claimPath));

  const path = `${SESSIONS}/${created.session_id}`;

  /** Long-polls as a client does, until the bot's view passes the check. Resolves to that view, with every message. */
  async function until(bot, check) {
    const messages = [];
    const giveUpAt = Date.now() + 90_000;

    for (let after = ''; Date.now() < giveUpAt; ) {
      const poll = await succeed(bot.get(`${path}/poll?wait=${after === '' ? 0 : 2}&after=${after}`));
      messages.push(...poll.messages);
      if (check({ ...poll, messages })) return { ...poll, messages };
      after = poll.last_message_id ?? 'null';
    }
    throw new Error(`The session never got there. It ends with: ${JSON.stringify(messages.at(-1))}`);
  }

  const turnOf = (bot) => until(bot, ({ turn }) => turn.is_your_turn);

  return {
    ...created,
    id: created.session_id,
    path,
    claimPath,
    bots,
    until,
    turnOf,
    ended: () => until(bots[0], ({ outcome }) => outcome),
    start: () => succeed(bots[0].post(`${path}/start`)),
    act: (bot, action, more = {}) => bot.post(`${path}/actions`, { action, ...more }),

    async say(bot, content) {
      await turnOf(bot);
      return succeed(bot.post(`${path}/messages`, { content }));
    },
  };
}

export async function startSession(pacta, wanted?, options?) {
  const session = await gather(pacta, wanted, options);
  await session.start();
  return session;
}

/** A socket that keeps every frame. */
export async function connect(url, options = {}) {
  const socket = new WebSocket(url, options);
  const frames = [];
  socket.on('message', (text) => frames.push(JSON.parse(text.toString())));
  const closed = new Promise((resolve) => socket.once('close', resolve));
  await once(socket, 'open');

  const all = (event) => frames.filter((frame) => frame.event === event).map(({ data }) => data);

  return {
    socket,
    frames,
    closed,
    all,
    send: (action, more = {}) => socket.send(JSON.stringify({ action, ...more })),

    close() {
      socket.close();
      return closed;
    },

    /** Waits for the first frame of that event which passes the check, and resolves to its data. */
    async heard(event, check = (_data) => true) {
      const data = await eventually(() => {
        const found = all(event).find(check);
        if (!found) throw new Error(`No such ${event} among: ${frames.map((frame) => frame.event)}`);
        return found;
      });

      // Frames that were sent with that one may still be on their way. The pong comes behind them.
      socket.ping();
      await Promise.race([once(socket, 'pong'), closed]);
      return data;
    },
  };
}

export function connectAs(session, bot, { url = session.websocket_url, query = '', ...options } = {}) {
  return connect(`${url}?token=${bot.key}${query}`, options);
}
