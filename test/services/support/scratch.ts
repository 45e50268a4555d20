import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach } from '@jest/globals';

const cleanUps: (() => unknown)[] = [];

afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

/** Runs after the current test, whether it passes or not, in the reverse order of these calls. */
export function afterThisTest(cleanUp: () => unknown): void {
  cleanUps.push(cleanUp);
}

/** Also covers a server that is still starting when its test fails. */
export function stopAfterThisTest(starting: Promise<{ stop(): Promise<void> }>): void {
  afterThisTest(async () => (await starting.catch(() => undefined))?.stop());
}

/** An empty folder that only its owner can enter, like /root. */
export async function scratchFolder(): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'pacta-services-'));
  afterThisTest(() => rm(folder, { recursive: true, force: true }));
  return folder;
}
