import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, renameSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { say } from './report.js';

// A lock is a folder with one claim file in it, named PID.RANDOM. It is taken by renaming a prepared folder
// onto it, which the system refuses while a file is inside. A dead holder's claim is removed by its own name,
// so a slow contender cannot remove the winner's.

const HEARTBEAT_MS = 1000;

/** A dead holder's pid may have passed to another program, so a claim must also be kept fresh. */
const ABANDONED_AFTER_MS = 60_000;

/** Does the work while no other process does any under the same lock. */
export async function withLock(lock, work) {
  const claim = await acquire(lock);
  const heartbeat = setInterval(() => touch(claim), HEARTBEAT_MS);

  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    rmSync(claim, { force: true });
  }
}

async function acquire(lock) {
  const claimName = `${process.pid}.${randomUUID()}`;
  let hasSaidSo = false;

  while (!tryToClaim(lock, claimName)) {
    const holder = findLiveHolder(lock);
    if (holder && !hasSaidSo) {
      say(`Waiting for the set-up that process ${holder} is running.`);
      hasSaidSo = true;
    }
    await sleep(100);
  }
  return join(lock, claimName);
}

function tryToClaim(lock, claimName) {
  const draft = `${lock}.${claimName}`;
  mkdirSync(draft, { recursive: true });

  try {
    writeFileSync(join(draft, claimName), '');
    renameSync(draft, lock);
    return true;
  } catch (error) {
    if (error.code === 'ENOTEMPTY' || error.code === 'EEXIST') return false;
    throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

/** The pid of the holder. An abandoned claim is removed on the way. */
function findLiveHolder(lock) {
  for (const name of readdirSync(lock)) {
    const pid = Number.parseInt(name, 10);
    const touchedAt = statSync(join(lock, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;

    if (isAlive(pid) && Date.now() - touchedAt < ABANDONED_AFTER_MS) return pid;
    rmSync(join(lock, name), { force: true });
  }
  return undefined;
}

function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return error.code === 'EPERM';
  }
}

function touch(claim) {
  try {
    utimesSync(claim, new Date(), new Date());
  } catch (error) {
    // Somebody has deleted the folder that the lock is in. The work may still succeed.
    if (error.code !== 'ENOENT') throw error;
  }
}
