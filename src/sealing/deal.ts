import { changeCase, type Occasion, type StoredCase } from '../db/cases/change.js';
import { readCase } from '../db/cases/read.js';
import { readFrozenTemplate } from '../db/deals/frozen-templates.js';
import { contractDocument } from '../documents/contract/contract-document.js';
import { DEAL, type Deal } from '../domain/deal/deal.js';
import { decideKeepContract } from '../domain/deal/rules.js';
import { contractTermsOf } from '../domain/deal/terms.js';
import type { Sealer } from './sealer.js';

/** Makes an agreed deal's contract, unless it is made already. */
export async function sealDeal(
  { db, press }: Sealer,
  id: string,
  occasion: Occasion,
): Promise<StoredCase<Deal>> {
  const stored = await readCase(db, DEAL, id);
  const deal = stored.state;
  if (deal.status !== 'AGREED' || deal.contractHash !== null) return stored;

  const document = contractDocument(await readFrozenTemplate(db, deal.templateHash), contractTermsOf(deal));
  const pdf = await press.renderSealed(document, { at: occasion.at, reason: 'Agreed by both parties' });

  return changeCase(db, DEAL, id, occasion, (current) => decideKeepContract(current, pdf));
}
