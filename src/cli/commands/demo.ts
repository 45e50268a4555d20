import { OperatorError } from '../../operator-error.js';
import type { Settings } from '../../settings.js';
import { withDatabase } from '../database.js';
import { playDeal } from '../demo/deal.js';
import { playMatter } from '../demo/matter.js';
import { playMediation } from '../demo/mediation.js';
import { playSigning } from '../demo/signing.js';
import { setStage } from '../demo/stage.js';
import { readAddresses } from '../services/home.js';

const STORIES = [playDeal, playSigning, playMediation, playMatter];

/** The database is used only to make the demo's accounts and keys. The stories go through the public API. */
export async function demo(settings: Settings): Promise<void> {
  const running = await readAddresses(settings.home);
  if (!running && !settings.databaseUrl) {
    throw new OperatorError(
      `No Pacta is running on ${settings.home}. Run pacta start (or npm start) in another terminal first.`,
    );
  }

  await withDatabase(settings, async (db) => {
    const stage = await setStage(db, running?.apiUrl ?? settings.publicUrl, running?.temporalUiUrl);

    try {
      for (const play of STORIES) await play(stage);
      console.log(
        `\nThe pages need a sign-in. This link signs you in as ${stage.client.name}, once:\n  ${await stage.signInLink()}`,
      );
    } finally {
      await stage.strike();
    }
  });
}
