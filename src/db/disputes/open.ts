import { randomBytes, randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import type { Config } from '../../domain/dispute/config.js';
import { countOpening } from '../../domain/dispute/desk.js';
import type { Dispute } from '../../domain/dispute/dispute.js';
import type { Exhibit } from '../../domain/dispute/evidence.js';
import { disputeFault } from '../../domain/dispute/faults.js';
import { decideOpen } from '../../domain/dispute/open.js';
import { type Person, personOf } from '../../domain/dispute/people.js';
import { ESCROW, LARGEST_ESCROW } from '../../domain/escrow/escrow.js';
import { decideHoldForDispute } from '../../domain/escrow/holds.js';
import { DEFAULT_TOKEN } from '../../domain/ledger/ledger.js';
import { orThrow, Refused } from '../../domain/refusal.js';
import type { Instant } from '../../domain/time.js';
import type { Occasion } from '../cases/change.js';
import { readOwnCase } from '../cases/read.js';
import type { Database, Transaction } from '../database.js';
import { ESCROW_CONTRACT } from '../escrows/change.js';
import { apply, begin } from './apply.js';
import { DISPUTE_CONTRACT, forOtherCase } from './change.js';
import { atOpenDesk } from './desk.js';
import { uploadOf } from './evidence.js';
import { readPerson } from './people.js';

const NO_SUCH_ESCROW = disputeFault(
  'EscrowIntegrationFailed',
  'escrow_contract is no escrow’s id.',
  'escrow_contract',
);

export interface NewDispute extends Occasion {
  initiator: Person;
  reason: string;
  amount: bigint | null;
  /** Assigned if it is left out. */
  jobId?: number | undefined;
  /** An escrow settles the parties and the token. */
  escrowId?: string | undefined;
  clientId?: string | undefined;
  freelancerId?: string | undefined;
  token?: string | undefined;
  category?: string | undefined;
  origin?: Dispute['origin'];
  /** Evidence from the server, such as the contract that is disputed. */
  supplied?: Exhibit[];
  /** Addresses by account, for parties whose accounts have none. */
  contacts?: Record<string, string>;
  isRateLimited: boolean;
}

/** Opens the dispute and stops its escrow. Joins the caller's transaction, if `db` is one. */
export async function openDispute(db: Database, command: NewDispute): Promise<Dispute> {
  const { initiator, reason, amount, escrowId = null, category = null, origin = null, at } = command;
  const occasion = forOtherCase(command);
  const reachable = (person: Person): Person => ({
    ...personOf(person),
    email: person.email ?? command.contacts?.[person.id] ?? null,
  });
  const supplied = await Promise.all(
    (command.supplied ?? []).map(async ({ description, file }) => ({
      description,
      upload: file ? await uploadOf(file) : null,
    })),
  );

  return atOpenDesk(db, disputeFault, async (transaction, { config }) => {
    const id = randomUUID();
    const { client, freelancer, ...money } = await readSides(transaction, command);
    if (command.isRateLimited) await takeOpening(transaction, initiator.id, config, at);

    const opening = decideOpen({
      ...money,
      client: client && reachable(client),
      freelancer: freelancer && reachable(freelancer),
      id,
      jobId: await claimJob(transaction, id, command.jobId),
      initiator: reachable(initiator),
      seed: randomBytes(32).toString('hex'),
      reason,
      amount,
      escrowId,
      category,
      origin,
      supplied,
      config,
      at,
    });
    const dispute = await begin(transaction, DISPUTE_CONTRACT, occasion, orThrow(opening));

    if (escrowId) {
      await apply(transaction, ESCROW_CONTRACT, escrowId, occasion, (escrow) =>
        decideHoldForDispute(escrow, dispute, at),
      );
    }
    return dispute;
  });
}

async function readSides(
  transaction: Transaction,
  { initiator, escrowId, clientId, freelancerId, token, origin }: NewDispute,
): Promise<Pick<Dispute, 'client' | 'freelancer' | 'token'> & { largestAmount?: bigint | undefined }> {
  if (escrowId === undefined) {
    return {
      client: clientId ? await readPerson(transaction, clientId, 'client', disputeFault) : null,
      freelancer: freelancerId
        ? await readPerson(transaction, freelancerId, 'freelancer', disputeFault)
        : null,
      token: token ?? DEFAULT_TOKEN,
      largestAmount: origin ? LARGEST_ESCROW : undefined,
    };
  }

  // These never change, so they can be read before the escrow is locked.
  const escrow = await readOwnCase(
    transaction,
    { ...ESCROW, notFound: NO_SUCH_ESCROW },
    escrowId,
    initiator.id,
  );
  for (const [field, given, actual] of [
    ['client', clientId, escrow.client.id],
    ['freelancer', freelancerId, escrow.freelancer.id],
    ['token', token, escrow.token],
  ]) {
    if (given !== undefined && given !== actual) {
      throw new Refused(
        disputeFault('InvalidAddress', `${field} differs from the escrow’s. Leave it out.`, field),
      );
    }
  }
  return {
    client: escrow.client,
    freelancer: escrow.freelancer,
    token: escrow.token,
    largestAmount: BigInt(escrow.amount),
  };
}

/** An opening that is refused later rolls back, and so is not counted. */
async function takeOpening(
  transaction: Transaction,
  accountId: string,
  config: Config,
  at: Instant,
): Promise<void> {
  const openings = await transaction
    .insertInto('disputeOpenings')
    .values({ accountId })
    .onConflict((conflict) => conflict.column('accountId').doUpdateSet({ accountId }))
    .returning(['windowStart', 'count', 'isExempt'])
    .executeTakeFirstOrThrow();

  await transaction
    .updateTable('disputeOpenings')
    .set(orThrow(countOpening(openings, config, at)))
    .where('accountId', '=', accountId)
    .execute();
}

async function claimJob(
  transaction: Transaction,
  disputeId: string,
  wanted: number | undefined,
): Promise<number> {
  for (;;) {
    const claimed = await transaction
      .insertInto('disputeJobs')
      .values({ disputeId, jobId: wanted === undefined ? sql`nextval('dispute_job_ids')` : String(wanted) })
      .onConflict((conflict) => conflict.column('jobId').doNothing())
      .returning('jobId')
      .executeTakeFirst();

    if (claimed) return Number(claimed.jobId);
    if (wanted !== undefined) {
      throw new Refused(
        disputeFault('DisputeAlreadyExists', `Job ${wanted} already has a dispute.`, 'job_id'),
      );
    }
  }
}
