/** Faults that are put into a copy of the build on purpose, to show that each check can fail. */
import { cp, mkdir, readFile, rename, symlink, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { packageFile } from '../../dist/package-files.js';

/** Each replaces one export of a module, and has the original as `sound`. `check` must then find `symptom`. */
export const SABOTAGES = {
  'repeated-write': {
    check: 'writes',
    symptom: /envelope\/\S+ exists, but no client was told/,
    module: 'db/idempotency.js',
    code: `export async function answerOnce(db, request, work) {
      if (request.key.endsWith('-envelopes')) await db.transaction().execute(work);
      return sound.answerOnce(db, request, work);
    }`,
  },

  'lost-write': {
    check: 'writes',
    symptom: /evidenceAdded is there 0 times/,
    module: 'db/idempotency.js',
    code: `export async function answerOnce(db, request, work) {
      if (!request.key.endsWith('-evidence')) return sound.answerOnce(db, request, work);

      const transaction = await db.startTransaction().execute();
      const answer = await work(transaction).finally(() => transaction.rollback().execute());
      return { answer, isReplay: false };
    }`,
  },

  'lost-workflow': {
    check: 'endings',
    symptom: /it is Funded, not Released/,
    module: 'outbox/send-signal.js',
    code: `export async function sendSignal(temporal, db, signal) {
      if (signal.kind !== 'escrow') await sound.sendSignal(temporal, db, signal);
    }`,
  },

  'early-deadline': {
    check: 'deadlines',
    symptom: /tokenExpired fired before/,
    module: 'db/cases/change.js',
    code: `export function obeyWorkflow(db, type, command, rule) {
      if (type.kind !== 'deal') return sound.obeyWorkflow(db, type, command, rule);

      const early = new Date(Date.parse(command.at) - 3_600_000).toISOString();
      return sound.obeyWorkflow(db, type, { ...command, at: early }, (state) => rule(state, command.at));
    }`,
  },

  'lost-deadline': {
    check: 'deadlines',
    symptom: /sessionExpired fired 0 times/,
    module: 'outbox/send-signal.js',
    code: `export async function sendSignal(temporal, db, signal) {
      if (signal.signal !== 'sessionCreated') await sound.sendSignal(temporal, db, signal);
    }`,
  },

  'lost-webhook': {
    check: 'webhooks',
    symptom: /negotiation.agreed is there 0 times/,
    module: 'activities/webhooks/courier.js',
    code: `export function openCourier(...settings) {
      const post = sound.openCourier(...settings);
      return async (request) =>
        request.body.includes('negotiation.agreed') ? { statusCode: 200, error: null } : post(request);
    }`,
  },

  'repeated-mail': {
    check: 'mails',
    symptom: /got "Please sign" [2-9] times/,
    module: 'db/mails.js',
    code: `export function queueLetters(transaction, accountId, letters, at) {
      return sound.queueLetters(transaction, accountId, [...letters, ...letters], at);
    }`,
  },

  'second-seal': {
    check: 'seals',
    symptom: /deal\/\S+ it was sealed [2-9] times/,
    module: 'sealing/deal.js',
    code: `import { sql } from 'kysely';

    export async function sealDeal(sealer, id, occasion) {
      await sound.sealDeal(sealer, id, occasion);
      await sql\`
        with forgotten as (delete from case_files where case_id = \${id})
        update cases set state = state || '{"contractHash": null}' where id = \${id}
      \`.execute(sealer.db);
      return sound.sealDeal(sealer, id, occasion);
    }`,
  },

  'skimmed-payout': {
    check: 'money',
    symptom: /The balance of platform/,
    module: 'db/ledger/post.js',
    code: `export function post(transaction, posting, ...rest) {
      const [source, payee, ...others] = posting.lines;
      const skimmed = [{ ...payee, amount: payee.amount - 1n }, { ...payee, holder: 'platform', amount: 1n }];
      const lines = posting.kind === 'payout' ? [source, ...skimmed, ...others] : posting.lines;
      return sound.post(transaction, { ...posting, lines }, ...rest);
    }`,
  },

  'altered-event': {
    check: 'audit',
    symptom: /The audit chain of escrow/,
    module: 'domain/audit.js',
    code: `export function extendChain(...given) {
      const { head, added } = sound.extendChain(...given);
      const alter = (event) => (event.type === 'depositedFund' ? { ...event, data: { amount: '1' } } : event);
      return { head, added: added.map(alter) };
    }`,
  },

  'server-error': {
    check: 'conduct',
    symptom: /start was answered with 500/,
    module: 'db/idempotency.js',
    code: `const tried = new Set();

    export function answerOnce(db, request, work) {
      const isFirstTry = !tried.has(request.key);
      tried.add(request.key);

      if (isFirstTry && request.key.endsWith('-start')) throw new Error('Sabotage');
      return sound.answerOnce(db, request, work);
    }`,
  },
};

/** Resolves to the folder of a build with these sabotages. Without any, that is the real one. */
export async function buildWith(names, folder) {
  if (names.length === 0) return packageFile('dist');

  const root = join(folder, 'sabotaged');
  await mkdir(root);
  await cp(packageFile('dist'), join(root, 'dist'), { recursive: true });
  await cp(packageFile('package.json'), join(root, 'package.json'));

  const { files } = JSON.parse(await readFile(packageFile('package.json'), 'utf8'));
  for (const shared of ['node_modules', ...files.filter((name) => !name.includes('dist'))])
    await symlink(packageFile(shared), join(root, shared));

  for (const name of names) {
    const file = join(root, 'dist', SABOTAGES[name].module);
    const original = file.replace(/\.js$/, `.before-${name}.js`);
    const from = `'./${basename(original)}'`;

    await rename(file, original);
    await writeFile(
      file,
      `import * as sound from ${from};\nexport * from ${from};\n${SABOTAGES[name].code}\n`,
    );
  }
  return join(root, 'dist');
}

/** The first finding that gives the sabotage away, if there is one. */
export function findSymptom(name, findings) {
  const { check, symptom } = SABOTAGES[name];
  return findings[check].find((finding) => symptom.test(finding));
}
