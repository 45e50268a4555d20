import type { Database } from '../db/database.js';
import type { Press } from '../documents/press.js';
import type { Standing, WorkflowCommand } from '../domain/standing.js';
import type { Log } from '../log.js';
import type { Settings } from '../settings.js';

export interface ActivityParts {
  db: Database;
  press: Press;
  settings: Settings;
  log: Log;
}

/** Activities that each take a workflow's command and answer where its work then stands. */
export type Commands<Name extends string, Answer extends Standing> = Record<
  Name,
  (command: WorkflowCommand) => Promise<Answer>
>;
