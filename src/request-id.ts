import { AsyncLocalStorage } from 'node:async_hooks';

const current = new AsyncLocalStorage<string | undefined>();

/** Every line that the work logs, and every signal that it queues, carries the id. */
export function withRequestId<Result>(requestId: string | undefined, work: () => Result): Result {
  return current.run(requestId, work);
}

export function currentRequestId(): string | undefined {
  return current.getStore();
}
