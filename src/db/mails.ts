import { randomUUID } from 'node:crypto';
import type { Letter, MailStanding } from '../domain/letter.js';
import type { Instant } from '../domain/time.js';
import type { Database, Transaction } from './database.js';
import type { Signal } from './outbox.js';

export interface Mail {
  id: string;
  letter: Letter;
  standing: MailStanding;
  error: string | null;
  createdAt: Instant;
}

/** Stores the letters, and resolves to the signals that start their workflows. */
export async function queueLetters(
  transaction: Transaction,
  accountId: string,
  letters: Letter[],
  at: Instant,
): Promise<Signal[]> {
  if (letters.length === 0) return [];

  const mails = letters.map((letter) => {
    const standing: MailStanding = { id: randomUUID(), accountId, version: 1, phase: 'pending', dueAt: at };
    return { letter, standing };
  });
  const rows = mails.map(({ letter, standing }) => ({
    id: standing.id,
    letter: JSON.stringify(letter),
    standing: JSON.stringify(standing),
    dueAt: at,
    createdAt: at,
  }));

  await transaction.insertInto('mails').values(rows).execute();
  return mails.map(({ standing }) => ({ kind: 'mail', signal: 'mailQueued', standing }));
}

export function readMail(db: Database, id: string): Promise<Mail> {
  return db.selectFrom('mails').selectAll().where('id', '=', id).executeTakeFirstOrThrow();
}

export function listNewestMails(db: Database, limit: number): Promise<Mail[]> {
  return db.selectFrom('mails').selectAll().orderBy('createdAt', 'desc').limit(limit).execute();
}

/** A mail that is already sent or given up stays as it is. */
export async function updateMail(db: Database, standing: MailStanding, error: string | null): Promise<void> {
  await db
    .updateTable('mails')
    .set({ standing: JSON.stringify(standing), dueAt: standing.dueAt, error })
    .where('id', '=', standing.id)
    .where('dueAt', 'is not', null)
    .execute();
}
