import type { JSX } from 'preact';
import type { Database } from '../../../db/database.js';
import { listOffshoots } from '../../../db/matters/agreements.js';
import type { Account } from '../../../domain/accounts.js';
import { isParty } from '../../../domain/dispute/dispute.js';
import { spellOutcome } from '../../../domain/dispute/wording.js';
import { originOf } from '../../../domain/matter/agreement.js';
import { disputableEscrows, refuseClaimant } from '../../../domain/matter/claim.js';
import type { Origin } from '../../../domain/matter/origin.js';
import { readAgreement } from '../../matters/disputes.js';
import { Status } from '../disputes/parts.js';

/** For a deal's or an envelope's page: its disputes, the way to open one, and the timeline. */
export async function viewMatterLinks(db: Database, origin: Origin, account: Account): Promise<JSX.Element> {
  const agreement = await readAgreement(db, origin, account);
  const { disputes, escrows } = await listOffshoots(db, originOf(agreement));

  const own = disputes.filter((dispute) => isParty(dispute, account.id));
  // An escrow stays within reach after its deal has had its one dispute.
  const [escrow] = disputableEscrows(escrows, account.id);
  const disputePath = refuseClaimant(agreement, account)
    ? escrow && `/disputes/new?escrow=${escrow.id}`
    : `/disputes/new/${origin.kind}/${origin.id}`;

  return (
    <>
      {own.map((dispute) => (
        <a class="card row spread" href={`/disputes/${dispute.jobId}`}>
          <span>
            <strong>Dispute {dispute.jobId}</strong>
            {dispute.resolution && ` · ${spellOutcome(dispute, dispute.resolution)}`}
          </span>
          <Status dispute={dispute} />
        </a>
      ))}
      <div class="row">
        <a class="button quiet small" href={`/cases/${origin.id}/timeline`}>
          Timeline
        </a>
        {disputePath && (
          <a class="button quiet small" href={disputePath}>
            Open a dispute
          </a>
        )}
      </div>
    </>
  );
}
