import { setTimeout as sleep } from 'node:timers/promises';
import { millisecondsOf } from '../load.js';
import { hearMediator, speakAndHear, startSession } from './sessions.js';

// Lets the workflow finish with one turn before the next is timed.
const PAUSE_MS = 40;

/** Times `act` so many times, one after the other. */
export async function timeTurns(count, act) {
  const latencies = [];

  for (let turn = 0; turn < count; turn += 1) {
    await sleep(PAUSE_MS);
    latencies.push(await millisecondsOf(act));
  }
  return latencies;
}

/** Starts a session. Resolves to a function that posts for whoever has the floor, and waits for the mediator's reply. */
export async function openConversation(api, parties) {
  const id = await startSession(api, parties);
  await hearMediator(api, parties[0], id);
  let turn = 0;

  return () => {
    const content = `Rent: ${900 + turn} euros a month`;
    return speakAndHear(api, parties[turn++ % parties.length], id, { content });
  };
}
