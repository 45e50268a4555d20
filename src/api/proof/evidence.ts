import { readAuditTrail } from '../../db/cases/audit.js';
import { readFile } from '../../db/cases/files.js';
import { NO_SUCH_CASE, readMatter } from '../../db/matters/read.js';
import { listSealedFiles, proveAssertion } from '../../db/proof/assertions.js';
import { type CaseOutline, findCaseOutline } from '../../db/proof/cases.js';
import { type Evidence, packBundle } from '../../documents/evidence/bundle.js';
import { type Account, grants } from '../../domain/accounts.js';
import { SERVER, withoutTraces } from '../../domain/audit.js';
import { sha256 } from '../../domain/hashing.js';
import { Refused, refuse } from '../../domain/refusal.js';
import type { Instant } from '../../domain/time.js';
import { sealDispute } from '../../sealing/dispute.js';
import { sealMediation } from '../../sealing/mediation.js';
import { idInPath } from '../http/fields.js';
import { Download, route } from '../http/route.js';
import { READ_SCOPES } from '../matters/timeline.js';
import type { Services } from '../services.js';
import { requireSealed } from '../signing/sealed-files.js';

const UNFINISHED = refuse(
  'conflict',
  'case_unfinished',
  'The evidence can be downloaded once the case has finished.',
);
const TAMPERED = refuse(
  'conflict',
  'evidence_damaged',
  'The stored record of this case no longer matches its hashes, so the server will not sign it as evidence.',
);

export const evidenceRoute = route({
  name: 'downloadEvidence',
  summary: 'Download a finished case’s audit chain, sealed PDFs and proofs as a signed ZIP file',
  method: 'GET',
  path: '/api/v1/cases/:id/evidence',
  access: 'envelopes:read',
  params: idInPath,
  reply: 'application/zip',
  async handle({ account, key, params, at }, services) {
    const { id, kind } = await readCaseOfParty(services, params.id, account);

    const scope = READ_SCOPES[kind];
    if (key && kind !== 'envelope' && (key.kind !== 'pct' || !grants(key.scopes, scope))) {
      const message = `The evidence of this ${kind} takes a pct_ key with the scope ${scope}.`;
      throw new Refused(refuse('forbidden', 'missing_scope', message));
    }
    return downloadEvidence(services, id, at);
  },
});

/** Refuses an account that may not read the case. */
export async function readCaseOfParty({ db }: Services, id: string, account: Account): Promise<CaseOutline> {
  const outline = await findCaseOutline(db, id);
  if (!outline) throw new Refused(NO_SUCH_CASE);

  await readMatter(db, id, account);
  return outline;
}

/** Works for every kind of case, and never reads its state, which holds links and what is private to one party. */
export async function downloadEvidence(services: Services, id: string, at: Instant): Promise<Download> {
  const { db, logKey, settings } = services;
  const outline = await findCaseOutline(db, id);
  if (!outline) throw new Refused(NO_SUCH_CASE);

  const { dueAt, ...facts } = outline;
  if (facts.kind === 'envelope' && facts.status === 'completed') await requireSealed(services, id, at);
  if (facts.kind === 'dispute') await sealDispute(services, id, { actor: SERVER, at });
  if (facts.kind === 'mediation') await sealMediation(services, id, { actor: SERVER, at });

  const documents = await readDocuments(services, id);
  const isRunning =
    facts.kind === 'escrow' ? facts.status !== 'Released' : dueAt !== null || facts.status === 'draft';
  if (documents.length === 0 && isRunning) throw new Refused(UNFINISHED);

  const trail = await readAuditTrail(db, id);
  if (!trail.isIntact) throw new Refused(TAMPERED);

  // An envelope's certificate lists its signers' addresses and browsers by design.
  const events = trail.events.map((event) =>
    facts.kind === 'envelope' ? event : { ...event, actor: withoutTraces(event.actor) },
  );

  const bundle = packBundle(
    { case: facts, events, documents, issuedAt: at, issuer: settings.publicUrl },
    logKey,
  );
  return new Download(bundle, `evidence-${facts.kind}-${id.slice(0, 8)}.zip`, 'attachment');
}

async function readDocuments({ db }: Services, caseId: string): Promise<Evidence['documents']> {
  const documents: Evidence['documents'] = [];

  for (const assertion of await listSealedFiles(db, caseId)) {
    const bytes = await readFile(db, caseId, assertion.fileName);
    if (sha256(bytes) !== assertion.documentHash) throw new Refused(TAMPERED);
    documents.push({ name: assertion.fileName, bytes, proof: await proveAssertion(db, assertion) });
  }
  return documents;
}
