import { isDeepStrictEqual } from 'node:util';
import { pause } from './waiting.js';

const PATIENCE_MS = 15_000;
const LONGEST_POLL_SECONDS = 5;
const CHANCE_OF_LOST_ANSWER = 0.1;
const CHANCE_OF_TWIN = 0.05;

/** An answer of 4xx. It is final: the client has been told that nothing was stored. */
export class Refusal extends Error {
  constructor({ method, path }, { status, body }) {
    super(`${method} ${path} was refused with ${status}: ${JSON.stringify(body)}`);
    this.body = body;
  }
}

/** Resolves to false if the call is refused for one of these reasons, which a story has reckoned with. */
export async function isAccepted(call, reasons) {
  try {
    await call;
    return true;
  } catch (error) {
    if (error instanceof Refusal && reasons.test(JSON.stringify(error.body))) return false;
    throw error;
  }
}

/** Tries the two API processes in turn until one answers, and sends each write under one idempotency key. */
export class Client {
  #run;
  #urls;
  #name;
  #random;
  #calls = 0;
  #writes = 0;

  constructor(run, urls, name, random) {
    this.#run = run;
    this.#urls = urls;
    this.#name = name;
    this.#random = random;
    this.#calls = random.between(0, 1);
  }

  get(account, path) {
    return this.#send({ account, method: 'GET', path });
  }

  put(account, path, body) {
    return this.#send({ account, method: 'PUT', path, body });
  }

  /** A kill seldom falls between a commit and its answer, so some writes are sent again whatever happens. */
  async post(account, path, body = {}) {
    this.#writes += 1;
    const key = `${this.#name}-${this.#writes}-${path.split('/').at(-1)}`;
    const request = { account, method: 'POST', path, body, key };
    const chance = this.#random.fraction();
    const began = Date.now();

    const tries = [this.#send(request)];
    if (chance < CHANCE_OF_TWIN) tries.push(this.#send(request));
    else if (chance < CHANCE_OF_TWIN + CHANCE_OF_LOST_ANSWER)
      tries.push(tries[0].then(() => this.#send(request)));

    await Promise.allSettled(tries);
    const answer = await Promise.any(tries).catch(({ errors }) => Promise.reject(errors[0]));
    this.#run.traffic.writeSeconds.push((Date.now() - began) / 1000);

    for (const other of tries) {
      if (!isDeepStrictEqual(await other.catch(() => answer), answer))
        this.#run.mishaps.push(`The idempotency key ${key} got two different answers.`);
    }
    return answer;
  }

  /** Reads until the answer passes the test, and resolves to that answer. */
  async poll(account, path, test) {
    for (let seconds = 1; ; seconds = Math.min(seconds * 1.3, LONGEST_POLL_SECONDS)) {
      const answer = await this.get(account, path);
      if (test(answer)) return answer;
      await pause(this.#run, seconds);
    }
  }

  async #send(request) {
    const { traffic, mishaps } = this.#run;

    for (let failures = 0; ; failures++) {
      const answer = await this.#sendOnce(request).catch(() => undefined);

      if (answer?.isReplay) traffic.replays += 1;
      if (answer?.status < 400) return answer.body;
      if (answer?.status < 500) throw new Refusal(request, answer);
      if (answer && answer.status !== 503)
        mishaps.push(`${request.method} ${request.path} was answered with ${answer.status}.`);

      traffic.retries += 1;
      await pause(this.#run, Math.min(0.1 * 2 ** failures, 1));
    }
  }

  async #sendOnce({ account, method, path, body, key }) {
    this.#calls += 1;

    const response = await fetch(this.#urls[this.#calls % this.#urls.length] + path, {
      method,
      headers: { Authorization: `Bearer ${account.key}`, ...(key && { 'Idempotency-Key': key }) },
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(PATIENCE_MS),
    });

    const isJson = response.headers.get('Content-Type')?.includes('json');
    return {
      status: response.status,
      isReplay: response.headers.has('Idempotent-Replay'),
      body: isJson ? await response.json() : Buffer.from(await response.arrayBuffer()),
    };
  }
}
