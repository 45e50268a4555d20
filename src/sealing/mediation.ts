import { changeCase, type Occasion, type StoredCase } from '../db/cases/change.js';
import { readCase } from '../db/cases/read.js';
import { readConversation } from '../db/mediations/transcript.js';
import { recordDocument } from '../documents/mediation/record-document.js';
import { decideKeepRecord } from '../domain/mediation/ending.js';
import { MEDIATION, type Mediation } from '../domain/mediation/mediation.js';
import type { Sealer } from './sealer.js';

/** Makes the record of a session that took place and has ended, unless it is made already. */
export async function sealMediation(
  { db, press }: Sealer,
  id: string,
  occasion: Occasion,
): Promise<StoredCase<Mediation>> {
  const stored = await readCase(db, MEDIATION, id);
  const session = stored.state;
  if (!session.outcome || MEDIATION.standingOf(session, stored.version).phase !== 'sealing') return stored;

  const document = recordDocument(session, session.outcome, await readConversation(db, session));
  const pdf = await press.renderSealed(document, { at: occasion.at, reason: 'Record of a mediation' });

  return changeCase(db, MEDIATION, id, occasion, (current) => decideKeepRecord(current, pdf));
}
