import type { Settings } from '../../settings.js';
import { withDatabase } from '../database.js';

/** Every command migrates as it connects. This one does nothing else, for a deployment's own step. */
export function migrateSchema(settings: Settings): Promise<void> {
  return withDatabase(settings, async () => console.log('The database’s schema is up to date.'));
}
