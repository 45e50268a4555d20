import { readAuditTrail } from '../../../dist/db/cases/audit.js';
import { Refusal } from '../client.js';
import { PLATFORM } from '../stories/escrows.js';

/** Reads what became of everything, so that the checks are plain comparisons with what the clients were told. */
export async function gatherFacts({ db, client, cast, record, outside, mishaps }) {
  // The database comes first: a download would seal a document that the workers had left unsealed.
  const rows = await db.selectFrom('cases').select(['id', 'kind', 'status', 'dueAt']).execute();
  const assertions = await db
    .selectFrom('assertions')
    .select(['caseId', 'fileName', 'documentHash'])
    .execute();

  const stored = new Map();
  for (const row of rows) stored.set(row.id, { ...row, ...(await readAuditTrail(db, row.id)) });

  const read = (account, path) =>
    client.get(account, path).catch((error) => {
      if (!(error instanceof Refusal)) throw error;
    });

  const cases = [];
  for (const told of record) {
    const texts = [];
    for (const { path } of told.texts) texts.push(await read(told.owner, path));

    const pdf = told.document && (await read(told.owner, told.document.path));
    const logged = assertions.filter(({ caseId }) => caseId === told.id);
    cases.push({ told, status: 'missing', events: [], ...stored.get(told.id), texts, pdf, logged });
  }

  const balances = new Map();
  for (const holder of [PLATFORM, ...[...cast.owners, ...cast.partners].map(({ id }) => id)]) {
    const answer = await client.get(cast.admin, `/api/v1/ledger/balance?account=${holder}`);
    balances.set(holder, Number(answer.balances[0]?.amount ?? 0));
  }

  return {
    cases,
    stored: [...stored.values()],
    balances,
    totals: (await client.get(cast.admin, '/api/v1/ledger/totals')).totals,
    webhooks: outside.receiver.arrivals,
    mails: outside.mailServer.arrivals,
    mishaps,
  };
}
