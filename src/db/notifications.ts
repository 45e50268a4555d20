import { EventEmitter } from 'node:events';
import { sql } from 'kysely';
import pg from 'pg';
import type { Log } from '../log.js';
import type { Database } from './database.js';

const CHANNELS = ['case_changed', 'outbox_filled', 'worker_called', 'worker_answered', 'live'] as const;
export type Channel = (typeof CHANNELS)[number];

const RECONNECT_DELAY_MS = 500;

/** A payload is a topic, such as a case's id, and then optionally a space and a text of under 8,000 bytes. */
export async function notify(db: Database, channel: Channel, topic: string, text?: string): Promise<void> {
  await sql`select pg_notify(${channel}, ${text === undefined ? topic : `${topic} ${text}`})`.execute(db);
}

/** The process's one listening connection, which all its waiters share. */
export class Notifications {
  readonly #url: string;
  readonly #log: Log;
  readonly #listeners = new EventEmitter().setMaxListeners(0);
  #client: pg.Client | undefined;
  #reconnection: NodeJS.Timeout | undefined;
  #isClosed = false;
  #backendPid = 0;

  private constructor(url: string, log: Log) {
    this.#url = url;
    this.#log = log;
  }

  static async open(url: string, log: Log): Promise<Notifications> {
    const notifications = new Notifications(url, log);
    await notifications.#connect();
    return notifications;
  }

  /** The Postgres backend that listens for this process. Other processes can tell by it whether this one is alive. */
  get backendPid(): number {
    return this.#backendPid;
  }

  /**
   * Calls the listener for each notification on the topic, until the returned function is called.
   * After a reconnect it is called without a text, since notifications may have been missed meanwhile.
   */
  subscribe(channel: Channel, topic: string, listener: (text?: string) => void): () => void {
    const name = `${channel} ${topic}`;
    this.#listeners.on(name, listener);
    return () => this.#listeners.off(name, listener);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#reconnection);
    await this.#client?.end();
  }

  async #connect(): Promise<void> {
    const client = new pg.Client({
      connectionString: this.#url,
      application_name: 'pacta-listener',
      connectionTimeoutMillis: 10_000,
      keepAlive: true,
      keepAliveInitialDelayMillis: 30_000,
    });
    client.on('error', (error) => this.#log.warn({ error }, 'The listening Postgres connection was lost'));
    client.on('notification', ({ channel, payload = '' }) => {
      const [topic = ''] = payload.split(' ', 1);
      this.#listeners.emit(`${channel} ${topic}`, payload.slice(topic.length + 1));
    });

    await client.connect();
    await client.query(CHANNELS.map((channel) => `listen ${channel}`).join(';'));
    const { rows } = await client.query<{ pid: number }>('select pg_backend_pid() as pid');
    if (this.#isClosed) return client.end();

    this.#backendPid = rows[0]?.pid ?? 0;
    this.#client = client;
    client.once('end', () => this.#reconnectSoon());
  }

  #reconnectSoon(): void {
    if (this.#isClosed) return;

    this.#reconnection = setTimeout(() => {
      this.#connect().then(
        () => this.#wakeEveryListener(),
        () => this.#reconnectSoon(),
      );
    }, RECONNECT_DELAY_MS);
  }

  #wakeEveryListener(): void {
    for (const name of this.#listeners.eventNames()) this.#listeners.emit(name);
  }
}
