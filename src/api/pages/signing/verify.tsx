import type { JSX } from 'preact';
import { z } from 'zod';
import { lookUpHash } from '../../../db/proof/assertions.js';
import { type ProvenAssertion, provesHash } from '../../../domain/proof/assertion.js';
import { idInPath, optional } from '../../http/fields.js';
import { downloadEvidence, readCaseOfParty } from '../../proof/evidence.js';
import { fileHash } from '../../proof/log-routes.js';
import { page } from '../page.js';
import { Field, Notice, Time } from '../parts.js';

const ask = page({
  method: 'GET',
  path: '/verify',
  audience: 'anybody',
  query: z.object({ hash: optional(fileHash) }),
  async handle({ query }) {
    if (query.hash) return { redirect: `/verify/${query.hash}` };

    return {
      title: 'Verify a document',
      width: 'narrow',
      styles: ['verify.css'],
      scripts: ['verify.js'],
      body: (
        <div class="stack">
          <h1>Verify a document</h1>
          <p class="lead">See whether this server sealed a PDF, and whether it has changed since.</p>
          <label class="drop" hidden>
            <strong>Drop the PDF here, or choose it</strong>
            <span class="muted">It stays on your device. Only its hash is sent.</span>
            <input type="file" class="unseen" />
          </label>
          <p class="notice bad" role="alert" hidden />
          <form action="/verify" class="card stack">
            <Field label="The file’s SHA-256" hint="As sha256sum or Get-FileHash prints it">
              <input name="hash" spellcheck={false} autocomplete="off" required />
            </Field>
            <button type="submit" class="quiet">
              Look it up
            </button>
          </form>
        </div>
      ),
    };
  },
});

const answer = page({
  method: 'GET',
  path: '/verify/:hash',
  audience: 'anybody',
  params: z.object({ hash: fileHash }),
  async handle({ params: { hash } }, { db, logKey }) {
    const [first] = await lookUpHash(db, hash);
    const isProven = first !== undefined && provesHash(first, hash, logKey.publicKey);
    const title = isProven ? 'Sealed and unchanged' : 'Not verified';

    return {
      title,
      status: first ? 200 : 404,
      body: (
        <div class="stack">
          <h1>{title}</h1>
          <Notice tone={isProven ? 'good' : 'bad'}>
            {isProven && 'This server sealed a file with exactly these bytes, and its public log proves it.'}
            {first &&
              !isProven &&
              'The log has an entry for this file, but its proof does not hold. The log was altered.'}
            {!first &&
              'This server has sealed no file with these bytes. The file was changed or saved again after it was sealed, or it comes from elsewhere.'}
          </Notice>
          <dl class="card facts">
            <dt>SHA-256</dt>
            <dd>
              <code>{hash}</code>
            </dd>
            {isProven && <Facts {...first} />}
          </dl>
          <p class="row">
            <a class="button quiet" href="/verify">
              Verify another
            </a>
            {isProven && (
              <a href={`/api/v1/assertions/lookup?hash=${hash}`}>The claim and its proof as JSON</a>
            )}
          </p>
        </div>
      ),
    };
  },
});

const evidence = page({
  method: 'GET',
  path: '/cases/:id/evidence',
  audience: 'signed-in',
  params: idInPath,
  async handle({ account, params, at }, services) {
    const { id } = await readCaseOfParty(services, params.id, account);
    return { download: await downloadEvidence(services, id, at), type: 'application/zip' };
  },
});

export const proofPages = [ask, answer, evidence];

function Facts({ claim, index }: ProvenAssertion): JSX.Element {
  return (
    <>
      <dt>Sealed</dt>
      <dd>
        <Time at={claim.timestamp} />
      </dd>
      <dt>Issuer</dt>
      <dd>{claim.domain}</dd>
      <dt>Kind of case</dt>
      <dd>{claim.metadata.kind}</dd>
      <dt>Assertion</dt>
      <dd>
        <code>{claim.metadata.assertionId}</code>, entry {index} of the log
      </dd>
      <dt>Key</dt>
      <dd>
        <code>{claim.keyFingerprint}</code>
      </dd>
    </>
  );
}
