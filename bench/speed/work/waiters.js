import { once } from 'node:events';
import { WebSocket } from 'ws';
import { keepDoing } from '../load.js';
import { SESSIONS } from './sessions.js';

/** Resolves to a socket on the session, once that has had its first frame. */
export async function openSocket(api, account, id) {
  const socket = new WebSocket(`${api.url.replace('http', 'ws')}/ws/agreement/${id}?token=${account.key}`);
  await once(socket, 'message');
  return socket;
}

/** Keeps a long poll open on a session in which nothing happens. Resolves to a function that stops renewing it. */
export async function holdPoll(api, account, id) {
  const path = `${SESSIONS}/${id}/poll`;
  const { last_message_id: cursor } = await api.get(account, path);
  let isWanted = true;

  const stop = keepDoing(() =>
    api.get(account, `${path}?wait=60&after=${cursor}`).catch((error) => {
      if (isWanted) throw error;
    }),
  );

  return () => {
    isWanted = false;
    stop();
  };
}
