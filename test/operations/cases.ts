import { expect } from '@jest/globals';
import { readAuditTrail } from '../../src/db/cases/audit.js';
import { readFile } from '../../src/db/cases/files.js';
import { verifySeal } from '../../src/documents/seal/verify-seal.js';
import { sha256 } from '../../src/domain/hashing.js';
import { succeed } from '../support/client.js';
import { joinDeal, openDeal } from '../support/deals.js';
import { castOf, disputeEscrow, ESCROWS, fundEscrow } from '../support/disputes.js';
import { createEnvelope, signAs } from '../support/envelopes.js';
import { eventually } from '../support/eventually.js';
import { startSession } from '../support/mediation.js';

/** Leaves one case of each kind half-way. `finish` plays the rest against whichever server then has the same URL. */
export async function openCaseOfEachKind(pacta, cast?) {
  cast ??= await castOf(pacta);
  const { admin, client, freelancer, mediator } = cast;

  const deal = await openDeal(client);
  const envelope = await createEnvelope(client);
  await succeed(signAs(client, envelope, 0));

  const session = await startSession(pacta, {}, { bots: [client, freelancer] });
  await session.say(client, 'Rent: we split it evenly');

  const escrow = await fundEscrow(cast, '500', { timeout_secs: 86_400 });
  const dispute = await disputeEscrow(client, await fundEscrow(cast, '1000'));

  async function finish() {
    await succeed(joinDeal(freelancer, deal));
    await succeed(signAs(client, envelope, 1));
    await succeed(client.post(`${ESCROWS}/${escrow.id}/release`));
    await succeed(admin.post(`${dispute.path}/mediator`, { mediator: mediator.id }));
    await succeed(mediator.post(`${dispute.path}/resolve`, { decision: 'split', reasons: 'Half was done.' }));

    await session.say(freelancer, 'Quiet: from ten at night');
    await session.until(client, ({ pending }) => pending.draft);
    for (const party of session.bots) await succeed(session.act(party, 'approve_draft'));
  }

  return { cast, envelope, finish };
}

/** Waits until workflows alone have sealed, sent and closed all there is. */
export function untilAllIsDone(pacta) {
  return eventually(async () => {
    expect(
      await pacta.query('select kind from open_cases union all select kind from unfinished_work'),
    ).toEqual([]);
  }, 100);
}

/** Checks every audit chain and every sealed file, and resolves to each file's kind of case and certificate. */
export async function verifyRecords({ db }) {
  for (const { id } of await db.selectFrom('cases').select('id').execute())
    expect([id, (await readAuditTrail(db, id)).isIntact]).toEqual([id, true]);

  const sealed = await db
    .selectFrom('assertions')
    .innerJoin('cases', 'cases.id', 'caseId')
    .select(['caseId', 'kind', 'fileName', 'documentHash'])
    .execute();

  const [kinds, certificates] = [new Set(), new Set()];
  for (const { caseId, kind, fileName, documentHash } of sealed) {
    const pdf = await readFile(db, caseId, fileName);
    const seal = verifySeal(pdf);
    expect([sha256(pdf), seal.valid]).toEqual([documentHash, true]);

    kinds.add(kind);
    certificates.add(seal.certificate.fingerprint);
  }
  return { kinds: [...kinds].sort(), certificates: certificates.size };
}

export const ALL_UNDER_ONE_SEAL = { kinds: ['deal', 'dispute', 'envelope', 'mediation'], certificates: 1 };
