import { z } from 'zod';
import { readAuditTrail } from '../../db/cases/audit.js';
import { changeCase } from '../../db/cases/change.js';
import { inTransaction } from '../../db/database.js';
import { assertFile, listSealedFiles } from '../../db/proof/assertions.js';
import { readSentEnvelope } from '../../db/signing/envelopes.js';
import { UNCHANGED } from '../../domain/case.js';
import { decideRecordReassertion } from '../../domain/envelope/completion.js';
import { ENVELOPE, ENVELOPE_FILES } from '../../domain/envelope/envelope.js';
import { HOUR } from '../../domain/time.js';
import { flag, idInPath, withDefault } from '../http/fields.js';
import { type Route, route } from '../http/route.js';
import { checkEnvelope } from '../signing/check.js';
import { downloadSealed, requireSealed, type SealedFile } from '../signing/sealed-files.js';

const verify = route({
  name: 'verifyEnvelope',
  summary: 'Check that the content, the signatures, the PDF and the audit trail are unchanged',
  method: 'POST',
  path: '/api/v1/envelopes/:id/verify',
  access: 'envelopes:read',
  params: idInPath,
  reply: z.object({
    id: z.string(),
    valid: z.boolean(),
    contentHash: z.string(),
    contentHashValid: z.boolean(),
    signatures: z.array(z.object({ signerId: z.string(), name: z.string(), hmacValid: z.boolean() })),
    documentHashValid: z.boolean().nullable(),
    auditTrailValid: z.boolean(),
    recordValid: z.boolean(),
    verifiedAt: z.string(),
  }),
  async handle({ account, params, actor, at }, services) {
    const envelope = await readSentEnvelope(services.db, params.id, account.id);
    const integrity = await checkEnvelope(services, envelope.id, { actor, at });

    return {
      id: envelope.id,
      valid: integrity.isIntact,
      contentHash: envelope.contentHash,
      contentHashValid: integrity.isContentIntact,
      signatures: integrity.signatures.map(({ signerId, name, isIntact }) => ({
        signerId,
        name,
        hmacValid: isIntact,
      })),
      documentHashValid: integrity.isDocumentIntact,
      auditTrailValid: integrity.isAuditTrailIntact,
      recordValid: integrity.isRecordIntact,
      verifiedAt: at,
    };
  },
});

const audit = route({
  name: 'getEnvelopeAudit',
  summary: 'Read an envelope’s whole audit trail',
  method: 'GET',
  path: '/api/v1/envelopes/:id/audit',
  access: 'envelopes:read',
  params: idInPath,
  reply: z.object({
    id: z.string(),
    valid: z.boolean(),
    events: z.array(
      z.object({
        sequence: z.number(),
        action: z.string(),
        user: z.string(),
        timestamp: z.string(),
        ipAddress: z.string().nullable(),
        userAgent: z.string().nullable(),
        details: z.record(z.string(), z.unknown()),
        previousHash: z.string(),
        hash: z.string(),
      }),
    ),
  }),
  async handle({ account, params }, { db }) {
    const { id } = await readSentEnvelope(db, params.id, account.id);
    const trail = await readAuditTrail(db, id);

    const events = trail.events.map(({ sequence, type, actor, at, data, previousHash, hash }) => ({
      sequence,
      action: type,
      user: actor.name,
      timestamp: at,
      ipAddress: actor.ipAddress ?? null,
      userAgent: actor.userAgent ?? null,
      details: data,
      previousHash,
      hash,
    }));
    return { id, valid: trail.isIntact, events };
  },
});

const reassert = route({
  name: 'reassertEnvelope',
  summary: 'Add a new MIR claim on a completed envelope’s PDF to the public log',
  method: 'POST',
  path: '/api/v1/envelopes/:id/reassert',
  access: 'envelopes:write',
  // The log can never be pruned.
  rateLimit: { group: 'reassert', requests: 60, windowSeconds: HOUR },
  params: idInPath,
  reply: z.object({
    id: z.string(),
    assertionId: z.string(),
    documentHash: z.string(),
    verifyUrl: z.string(),
  }),
  async handle({ account, params, actor, at }, services) {
    const { id } = await readSentEnvelope(services.db, params.id, account.id);
    await requireSealed(services, id, at);

    return inTransaction(services.db, async (transaction) => {
      // The case is locked before the log, as it is when a seal is stored. The other order could deadlock.
      await changeCase(transaction, ENVELOPE, id, { actor, at }, () => UNCHANGED);

      // From the log, which cannot be edited, so that a changed row never earns a claim.
      const sealed = await listSealedFiles(transaction, id);
      const first = sealed.find(({ fileName }) => fileName === ENVELOPE_FILES.document);
      if (!first) throw new Error(`Envelope ${id} is sealed, but the log has no assertion of it.`);

      const { assertionId, sha256: documentHash } = (await assertFile(transaction, id, first)).metadata;
      await changeCase(transaction, ENVELOPE, id, { actor, at }, () => decideRecordReassertion(assertionId));
      return {
        id,
        assertionId,
        documentHash,
        verifyUrl: `${services.settings.publicUrl}/verify/${documentHash}`,
      };
    });
  },
});

/** Public, because the envelope's unguessable id is the credential. */
function download(file: SealedFile, what: { name: string; summary: string; path: string }): Route {
  return route({
    ...what,
    method: 'GET',
    access: 'public',
    params: idInPath,
    query: z.object({ download: withDefault(flag, false) }),
    reply: 'application/pdf',
    handle: ({ params, query, at }, services) =>
      downloadSealed(services, params.id, { file, isAttachment: query.download, at }),
  });
}

export const proofRoutes = [
  verify,
  audit,
  reassert,
  download('document', {
    name: 'downloadSignedDocument',
    summary: 'Download the signed and sealed PDF',
    path: '/api/v1/envelopes/:id/pdf',
  }),
  download('certificate', {
    name: 'downloadCertificate',
    summary: 'Download the certificate of completion',
    path: '/api/v1/envelopes/:id/certificate',
  }),
];
