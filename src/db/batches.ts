/**
 * Calls that are made in one turn of the event loop share one statement, and so one round trip and one commit.
 * Nothing waits for company, and nothing is kept: a statement always begins after the calls that it answers.
 */
import pg from 'pg';
import type { Database } from './database.js';
import { isUnreachable } from './faults.js';

const LARGEST_BATCH = 64;

/** A row that answers one of the inputs. */
export interface Placed {
  /** The input's place in its batch, from 1, as `with ordinality` counts. */
  place: number;
}

type Run<Input, Row> = (db: Database, inputs: Input[]) => Promise<(Row & Placed)[]>;

interface Call<Input, Row> {
  input: Input;
  resolve(row: Row | undefined): void;
  reject(error: unknown): void;
}

/** `run` must be one statement. Each call resolves to the row with its place, if there is one. */
export function batched<Input, Row>(
  run: Run<Input, Row>,
): (db: Database, input: Input) => Promise<Row | undefined> {
  const gathering = new WeakMap<Database, Call<Input, Row>[]>();

  function beginBatch(db: Database): Call<Input, Row>[] {
    const calls: Call<Input, Row>[] = [];
    gathering.set(db, calls);

    setImmediate(() => {
      if (gathering.get(db) === calls) gathering.delete(db);
      void answer(run, db, calls);
    });
    return calls;
  }

  return (db, input) =>
    new Promise((resolve, reject) => {
      const call = { input, resolve, reject };
      if (db.isTransaction) return void answer(run, db, [call]);

      const calls = gathering.get(db) ?? beginBatch(db);
      if (calls.push(call) === LARGEST_BATCH) gathering.delete(db);
    });
}

async function answer<Input, Row>(
  run: Run<Input, Row>,
  db: Database,
  calls: Call<Input, Row>[],
): Promise<void> {
  try {
    const inputs = calls.map(({ input }) => input);
    const rows = new Map((await run(db, inputs)).map(({ place, ...row }) => [place, row as Row]));

    for (const [index, { resolve }] of calls.entries()) resolve(rows.get(index + 1));
  } catch (error) {
    // A statement that Postgres refused has changed nothing, and one caller's input must not fail the others.
    const mayBeOneInput = calls.length > 1 && isRefusedByPostgres(error);

    for (const call of calls) {
      if (mayBeOneInput) void answer(run, db, [call]);
      else call.reject(error);
    }
  }
}

function isRefusedByPostgres(error: unknown): boolean {
  return error instanceof pg.DatabaseError && !isUnreachable(error);
}
