import { isDeepStrictEqual } from 'node:util';
import { differences, inEachCase } from './compare.js';

/** Every acknowledged write is there once, and no other is. */
export function checkWrites({ cases, stored }) {
  const known = new Set(cases.map(({ told }) => told.id));
  const strays = stored
    .filter(({ id }) => !known.has(id))
    .map(({ kind, id }) => `${kind}/${id} exists, but no client was told of it.`);

  const faults = inEachCase(cases, function* ({ told, events, texts }) {
    const written = events.filter(({ actor }) => actor.kind === 'account').map(({ type }) => type);
    yield* differences(told.writes, written);

    for (const [index, { path, pick, expected }] of told.texts.entries()) {
      const found = texts[index] && pick(texts[index]);
      if (!isDeepStrictEqual(found, expected))
        yield `${path} shows ${JSON.stringify(found)}, not ${JSON.stringify(expected)}`;
    }
  });
  return [...strays, ...faults];
}

/** Every case has ended as its client was led to expect, and owes nothing more. */
export function checkEndings({ cases }) {
  return inEachCase(cases, function* ({ told, status, dueAt }) {
    if (status !== told.status) yield `it is ${status}, not ${told.status}`;
    else if (dueAt) yield `it still has work to do, due at ${dueAt}`;
  });
}

/** Every deadline has fired, as often as it should, and not early. */
export function checkDeadlines({ cases }) {
  return inEachCase(cases, function* ({ told, events }) {
    for (const { event, notBefore, times } of told.deadlines) {
      const fired = events.filter(({ type }) => type === event);

      if (fired.length !== times) yield `${event} fired ${fired.length} times, not ${times}`;
      if (fired.some(({ at }) => new Date(at) < notBefore))
        yield `${event} fired before ${notBefore.toISOString()}`;
    }
  });
}

export function checkAuditChains({ stored }) {
  return stored
    .filter(({ isIntact }) => !isIntact)
    .map(({ kind, id }) => `The audit chain of ${kind}/${id} does not verify.`);
}
