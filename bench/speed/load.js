import { setTimeout as sleep } from 'node:timers/promises';
import { times } from '../engine/numbers.js';

/** Calls `act(index)` so many times, with `clients` calls under way at once. Resolves to the results, in order. */
export async function repeat(count, clients, act) {
  const results = [];
  let next = 0;

  async function client() {
    while (next < count) {
      const index = next++;
      results[index] = await act(index);
    }
  }

  await Promise.all(times(clients, client));
  return results;
}

export async function millisecondsOf(act) {
  const began = performance.now();
  await act();
  return performance.now() - began;
}

/** As `repeat`, and resolves to the calls a second. On a slow machine it begins no call after `mostSeconds`. */
export async function rateOf(count, clients, act, mostSeconds = Number.POSITIVE_INFINITY) {
  const began = performance.now();
  const seconds = () => (performance.now() - began) / 1000;
  let calls = 0;

  async function client() {
    while (calls < count && seconds() < mostSeconds) {
      calls += 1;
      await act();
    }
  }

  await Promise.all(times(clients, client));
  return calls / seconds();
}

/** Begins a call at each tick, whether or not the last has ended, so that a stall is met by every call due in it. */
export async function latenciesAtPace(count, pauseMs, act) {
  const calls = [];

  for (let index = 0; index < count; index += 1) {
    calls.push(millisecondsOf(act));
    await sleep(pauseMs);
  }
  return Promise.all(calls);
}

/** Calls `act` again and again, until the returned function is called. That resolves to the number of calls. */
export function keepDoing(act) {
  let isStopped = false;

  const running = (async () => {
    let calls = 0;
    for (; !isStopped; calls += 1) await act();
    return calls;
  })();

  return () => {
    isStopped = true;
    return running;
  };
}

/** A function that gives the items one after another, and then starts over. */
export function inRotation(items) {
  let turn = 0;
  return () => items[turn++ % items.length];
}
