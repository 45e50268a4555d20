import { setTimeout as sleep } from 'node:timers/promises';
import { type Child, ChildFailure } from './child.js';
import { messageOf, type Warn } from './messages.js';

const PORT_ATTEMPTS = 5;
const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 30_000;

/** A server that ran for this long was healthy, so its death does not lengthen the next pause. */
const HEALTHY_AFTER_MS = 60_000;

export interface Service<Ports> {
  choosePorts(isFirstChoice: boolean): Promise<Ports>;
  launch(ports: Ports, signal?: AbortSignal): Promise<Child>;
  /** What the server prints when another program has taken its port. */
  lostPort: RegExp;
  warn: Warn;
}

export interface Supervised<Ports> {
  ports: Ports;
  stop(): Promise<void>;
}

/** Starts a server, and starts it again on the same ports whenever it dies, until it is stopped. */
export async function supervise<Ports>(service: Service<Ports>): Promise<Supervised<Ports>> {
  const { ports, child } = await launchOnFreePorts(service);
  const stopping = new AbortController();
  const { signal } = stopping;
  let current = child;

  async function restartAfterEachDeath(): Promise<void> {
    let pause = FIRST_PAUSE_MS;

    async function relaunch(): Promise<void> {
      while (!signal.aborted) {
        try {
          await sleep(pause, undefined, { signal });
          pause = Math.min(pause * 2, LONGEST_PAUSE_MS);
          current = await service.launch(ports, signal);
          return;
        } catch (error) {
          if (!signal.aborted) service.warn(`${messageOf(error)}\nTrying again.`);
        }
      }
    }

    while (!signal.aborted) {
      const runningSince = performance.now();
      const { description } = await current.ended;
      if (signal.aborted) return;

      service.warn(`${current.title} ${description}. Starting it again. Its log is ${current.log.path}.`);
      if (performance.now() - runningSince > HEALTHY_AFTER_MS) pause = FIRST_PAUSE_MS;
      await relaunch();
    }
  }

  const watching = restartAfterEachDeath();

  async function stop(): Promise<void> {
    stopping.abort();
    await current.stop();
    await watching;
    // A restart that was under way may have succeeded meanwhile.
    await current.stop();
  }

  return { ports, stop };
}

/** A port is free when it is chosen, but another home that starts at the same instant may choose it too. */
async function launchOnFreePorts<Ports>(service: Service<Ports>): Promise<{ ports: Ports; child: Child }> {
  for (let attempt = 1; ; attempt++) {
    const ports = await service.choosePorts(attempt === 1);
    try {
      return { ports, child: await service.launch(ports) };
    } catch (error) {
      const lostPort = error instanceof ChildFailure && service.lostPort.test(error.output);
      if (!lostPort || attempt === PORT_ATTEMPTS) throw error;
    }
  }
}
