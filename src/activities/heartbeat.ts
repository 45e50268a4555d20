import { Context } from '@temporalio/activity';

const BEAT_MS = 2000;

/** Tells Temporal that slow work is alive, so that its worker's death is noticed in seconds. */
export async function withHeartbeat<Result>(work: () => Promise<Result>): Promise<Result> {
  const context = Context.current();
  const beating = setInterval(() => context.heartbeat(), BEAT_MS);

  try {
    return await work();
  } finally {
    clearInterval(beating);
  }
}
