import { z } from 'zod';
import { readAuditTrail } from '../../db/cases/audit.js';
import { changeCase } from '../../db/cases/change.js';
import { readAllFiles, readFile } from '../../db/cases/files.js';
import { readOwnCase } from '../../db/cases/read.js';
import { fileNameOf } from '../../documents/file-names.js';
import { SERVER } from '../../domain/audit.js';
import { ENVELOPE, ENVELOPE_FILES } from '../../domain/envelope/envelope.js';
import { checkIntegrity } from '../../domain/envelope/integrity.js';
import { decideRecordCheck } from '../../domain/envelope/rules.js';
import { Refused, refuse } from '../../domain/refusal.js';
import { sealEnvelope } from '../../sealing/envelope.js';
import { flag, idInPath, withDefault } from '../http/fields.js';
import { Download, type Route, route } from '../http/route.js';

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
    verifiedAt: z.string(),
  }),
  async handle({ account, params, actor, at }, { db, signatureKey }) {
    const envelope = await readOwnCase(db, ENVELOPE, params.id, account.id);
    const files = await readAllFiles(db, envelope.id);
    const trail = await readAuditTrail(db, envelope.id);

    const integrity = checkIntegrity(envelope, { files, isAuditTrailIntact: trail.isIntact }, signatureKey);
    await changeCase(db, ENVELOPE, envelope.id, { actor, at }, (current) =>
      decideRecordCheck(current, integrity),
    );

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
    const { id } = await readOwnCase(db, ENVELOPE, params.id, account.id);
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

/** Public, because the envelope's unguessable id is the credential. */
function download(what: {
  name: string;
  summary: string;
  segment: string;
  file: string;
  suffix: string;
}): Route {
  return route({
    name: what.name,
    summary: what.summary,
    method: 'GET',
    path: `/api/v1/envelopes/:id/${what.segment}`,
    access: 'public',
    params: idInPath,
    query: z.object({ download: withDefault(flag, false) }),
    reply: 'application/pdf',
    async handle({ params, query, at }, services) {
      const { state: envelope } = await sealEnvelope(services, params.id, { actor: SERVER, at });
      if (envelope.status !== 'completed') {
        const message = `The PDF is made when everyone has signed. The envelope is ${envelope.status}.`;
        throw new Refused(refuse('conflict', 'not_completed', message));
      }

      const pdf = await readFile(services.db, envelope.id, what.file);
      return new Download(
        pdf,
        fileNameOf(envelope.title + what.suffix, 'pdf'),
        query.download ? 'attachment' : 'inline',
      );
    },
  });
}

export const proofRoutes = [
  verify,
  audit,
  download({
    name: 'downloadSignedDocument',
    summary: 'Download the signed and sealed PDF',
    segment: 'pdf',
    file: ENVELOPE_FILES.document,
    suffix: '',
  }),
  download({
    name: 'downloadCertificate',
    summary: 'Download the certificate of completion',
    segment: 'certificate',
    file: ENVELOPE_FILES.certificate,
    suffix: ' (certificate)',
  }),
];
