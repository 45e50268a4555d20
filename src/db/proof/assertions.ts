import { randomUUID } from 'node:crypto';
import { type Claim, issueClaim, leafOf, type ProvenAssertion } from '../../domain/proof/assertion.js';
import { signCheckpoint } from '../../domain/proof/checkpoint.js';
import {
  fullSubtreesOf,
  inclusionPath,
  joinSubtrees,
  leafHash,
  subtreesFinishedBy,
} from '../../domain/proof/merkle.js';
import type { CaseKind } from '../../domain/standing.js';
import type { Database, Transaction } from '../database.js';
import { prepare } from '../prepared.js';
import { ensureLogKey } from './issuer.js';
import { readHashes, readLogHead } from './tree.js';

export interface Assertion {
  position: number;
  documentHash: string;
  fileName: string;
  claim: Claim;
}

const COLUMNS = ['position', 'documentHash', 'fileName', 'claim'] as const;
const MOST_FOR_ONE_HASH = 20;

// The lock is held until the commit, so that positions have no gaps and no checkpoint covers what is rolled back.
// A claim must name a domain, so a server that is reached by an IP address gets a stand-in.
const lockLogFor = prepare<{ kind: CaseKind; accountId: string; domain: string }>(`
  select kind, standing ->> 'accountId' as account_id,
    coalesce((select domain from claim_issuer), 'pacta.localhost') as domain
  from cases, pg_advisory_xact_lock(hashtextextended('assertions', 0))
  where id = $1
`);

const append = prepare(`
  with subtrees as (
    insert into log_subtrees (start, "end", hash)
    select * from json_to_recordset($1) as (start integer, "end" integer, hash text)
  )
  insert into assertions (position, document_hash, case_id, file_name, claim, checkpoint)
  values ($2, $3, $4, $5, $6, $7)
`);

/** Appends a claim on a case's sealed file to the log, and signs the log's new head. */
export async function assertFile(
  transaction: Transaction,
  caseId: string,
  { fileName, documentHash }: Pick<Assertion, 'fileName' | 'documentHash'>,
): Promise<Claim> {
  const key = await ensureLogKey(transaction);
  const [subject] = await lockLogFor(transaction, caseId);
  if (!subject) throw new Error(`There is no case ${caseId}.`);

  const { kind, accountId, domain } = subject;
  const { size: position } = await readLogHead(transaction);

  const claim = issueClaim(key, {
    domain,
    accountId,
    metadata: { assertionId: randomUUID(), kind, sha256: documentHash },
    at: new Date().toISOString(),
  });
  const leaf = leafHash(leafOf(claim));
  const before = await readHashes(transaction, fullSubtreesOf({ start: 0, end: position }));
  const checkpoint = signCheckpoint(key, { size: position + 1, root: joinSubtrees([...before, leaf]) });

  const subtrees = JSON.stringify(subtreesFinishedBy(position, leaf, before));
  await append(
    transaction,
    subtrees,
    position,
    documentHash,
    caseId,
    fileName,
    JSON.stringify(claim),
    checkpoint,
  );
  return claim;
}

/** Each file's first assertion. */
export function listSealedFiles(db: Database, caseId: string): Promise<Assertion[]> {
  return db
    .selectFrom('assertions')
    .select(COLUMNS)
    .distinctOn('fileName')
    .where('caseId', '=', caseId)
    .orderBy('fileName')
    .orderBy('position')
    .execute();
}

/** The assertions of a hash, the oldest first, each with its proof. */
export async function lookUpHash(db: Database, hash: string): Promise<ProvenAssertion[]> {
  const assertions = await db
    .selectFrom('assertions')
    .select(COLUMNS)
    .where('documentHash', '=', hash)
    .orderBy('position')
    .limit(MOST_FOR_ONE_HASH)
    .execute();

  return Promise.all(assertions.map((assertion) => proveAssertion(db, assertion)));
}

export async function proveAssertion(db: Database, { position, claim }: Assertion): Promise<ProvenAssertion> {
  const { size, checkpoint } = await readLogHead(db);
  const path = await readHashes(db, inclusionPath(position, { start: 0, end: size }));

  return { claim, index: position, path, checkpoint };
}

export function listAssertions(db: Database, page: { limit: number; offset: number }): Promise<Assertion[]> {
  return db
    .selectFrom('assertions')
    .select(COLUMNS)
    .where('position', '>=', page.offset)
    .orderBy('position')
    .limit(page.limit)
    .execute();
}
