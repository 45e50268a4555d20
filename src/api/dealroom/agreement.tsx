import { randomUUID } from 'node:crypto';
import { renderToString } from 'preact-render-to-string';
import { changeCase, type Occasion, openCase } from '../../db/cases/change.js';
import { type Database, inTransaction } from '../../db/database.js';
import { findAttestation } from '../../db/deals/attestations.js';
import { readFrozenTemplate } from '../../db/deals/frozen-templates.js';
import { contractWithoutSignatures } from '../../documents/contract/contract-document.js';
import { DocumentView } from '../../documents/html/document-view.js';
import type { Decision } from '../../domain/case.js';
import { type AgreedDeal, DEAL, type Deal, type Formalities, PARTY_ROLES } from '../../domain/deal/deal.js';
import { contractTermsOf } from '../../domain/deal/terms.js';
import { ENVELOPE } from '../../domain/envelope/envelope.js';
import { decideCreate } from '../../domain/envelope/rules.js';
import { mintToken } from '../../tokens.js';

/** Applies a rule that may agree the deal. If it does, the envelope opens in the same transaction. */
export function changeTowardsAgreement(
  db: Database,
  { id, sign, templateHash }: Deal,
  occasion: Occasion,
  rule: (deal: Deal, formalities: Formalities) => Decision<Deal>,
): Promise<Deal> {
  return inTransaction(db, async (transaction) => {
    const envelopeId = sign ? randomUUID() : null;
    const attestation = (await findAttestation(transaction, templateHash)) ?? null;
    const { state: deal } = await changeCase(transaction, DEAL, id, occasion, (current) =>
      rule(current, { envelopeId, attestation }),
    );

    // A deal that an earlier request agreed has another id there, and its envelope already.
    if (envelopeId && deal.status === 'AGREED' && deal.envelopeId === envelopeId) {
      await openEnvelope(transaction, envelopeId, deal, occasion);
    }
    return deal;
  });
}

async function openEnvelope(db: Database, id: string, deal: AgreedDeal, occasion: Occasion): Promise<void> {
  const template = await readFrozenTemplate(db, deal.templateHash);
  const { blocks } = contractWithoutSignatures(template, contractTermsOf(deal));
  const signatories = {
    initiator: deal.parameters.partyASignatory,
    respondent: deal.parameters.partyBSignatory,
  };

  const opening = decideCreate({
    id,
    title: deal.name,
    language: deal.language,
    sender: { accountId: deal.initiator.accountId, name: deal.initiator.company },
    content: renderToString(<DocumentView blocks={blocks} />),
    display: JSON.stringify(blocks),
    signers: PARTY_ROLES.map((role) => ({
      id: role,
      name: signatories[role] ? `${signatories[role]} (${deal[role].company})` : deal[role].company,
      email: deal[role].email,
      linkToken: mintToken(),
    })),
    at: occasion.at,
  });
  await openCase(db, ENVELOPE, occasion, opening);
}
