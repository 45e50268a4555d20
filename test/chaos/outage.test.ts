import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { MockActivityEnvironment } from '@temporalio/testing';
import { DefaultLogger } from '@temporalio/worker';
import { Kysely, PostgresDialect } from 'kysely';
import { mailActivities } from '../../src/activities/mail/activities.js';
import { mediationActivities } from '../../src/activities/mediation.js';
import { readSettings } from '../../src/settings.js';

const AT = '2030-01-01T12:00:00.000Z';
const MAIL = {
  id: 'mail',
  letter: { to: { name: 'Zoë', email: 'zoe@example.com' }, subject: 'Lease', paragraphs: ['Hello.'] },
  standing: { id: 'mail', accountId: 'account', version: 1, phase: 'pending', dueAt: AT },
  createdAt: AT,
};

const home = await mkdtemp(join(tmpdir(), 'pacta-outage-'));
afterAll(() => rm(home, { recursive: true }));

/** Sends the mail, with a database whose first updates fail with these codes. */
function sendWhileUpdatesFail(codes) {
  async function query(sql) {
    if (sql.startsWith('update') && codes.length > 0)
      throw Object.assign(new Error('The update failed'), { code: codes.shift() });
    return { rows: [MAIL] };
  }

  const pool = { connect: async () => ({ query, release() {} }) };
  const db = new Kysely({ dialect: new PostgresDialect({ pool }) });
  const { sendMail } = mailActivities({ db, settings: readSettings({ PACTA_HOME: home }) });
  return new MockActivityEnvironment({}, { logger: new DefaultLogger('ERROR') }).run(sendMail, {
    id: MAIL.id,
    version: 1,
    at: AT,
  });
}

test('a mail that left just as Postgres went away is recorded when it is back, and needs no second try', async () => {
  const killedThenStarting = ['ECONNRESET', '57P03'];

  expect(await sendWhileUpdatesFail(killedThenStarting)).toMatchObject({ phase: 'sent', dueAt: null });
  expect(await readdir(join(home, 'mail'))).toEqual(['mail.eml']);
});

test('any other fault of the database is not waited out', async () => {
  const diskFull = '53100';

  await expect(sendWhileUpdatesFail([diskFull])).rejects.toMatchObject({ code: diskFull });
});

test('an outage of Postgres uses up none of the model’s tries', async () => {
  let refusals = 2;
  const query = () => Promise.reject(new Error('Postgres is back'));

  async function connect() {
    if (refusals-- > 0) throw Object.assign(new Error('Postgres is starting'), { code: '57P03' });
    return { query, release() {} };
  }

  const db = new Kysely({ dialect: new PostgresDialect({ pool: { connect } }) });
  const { ruleWithModel } = mediationActivities({ db, settings: readSettings({}) });
  const environment = new MockActivityEnvironment(undefined, { logger: new DefaultLogger('ERROR') });

  await expect(environment.run(ruleWithModel, { id: 'session', version: 1, at: AT })).rejects.toThrow(
    'Postgres is back',
  );
});
