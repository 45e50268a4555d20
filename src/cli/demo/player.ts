import { setTimeout as sleep } from 'node:timers/promises';
import { OperatorError } from '../../operator-error.js';

const PATIENCE_MS = 5 * 60 * 1000;

/** One account in the demo, which calls the API as any client would. */
export class Player {
  constructor(
    readonly id: string,
    readonly name: string,
    readonly email: string,
    private readonly url: string,
    private readonly key: string,
  ) {}

  async get<Answer>(path: string): Promise<Answer> {
    return (await this.#call('GET', path)).json() as Promise<Answer>;
  }

  async post<Answer>(path: string, body: object = {}): Promise<Answer> {
    return (await this.#call('POST', path, body)).json() as Promise<Answer>;
  }

  async delete(path: string): Promise<void> {
    await this.#call('DELETE', path);
  }

  /** Resolves to the file's size in kilobytes. */
  async download(path: string): Promise<number> {
    return Math.round((await (await this.#call('GET', path)).arrayBuffer()).byteLength / 1000);
  }

  /** Reads the path until the answer passes the check. */
  async await<Answer>(path: string, check: (answer: Answer) => boolean): Promise<Answer> {
    for (const giveUpAt = Date.now() + PATIENCE_MS; Date.now() < giveUpAt; await sleep(200)) {
      const answer = await this.get<Answer>(path);
      if (check(answer)) return answer;
    }
    throw new OperatorError(
      `Nothing happens at ${path}. See ${this.url}/readyz for whether a worker is running.`,
    );
  }

  async #call(method: string, path: string, body?: object): Promise<Response> {
    const headers = { Authorization: `Bearer ${this.key}`, 'Content-Type': 'application/json' };

    const response = await fetch(this.url + path, {
      method,
      headers,
      body: body && JSON.stringify(body),
    }).catch((cause: unknown) => {
      throw new OperatorError(`Cannot reach Pacta at ${this.url}. Start it, or correct PACTA_PUBLIC_URL.`, {
        cause,
      });
    });
    if (!response.ok)
      throw new OperatorError(`${method} ${path} answered ${response.status}: ${await response.text()}`);
    return response;
  }
}
