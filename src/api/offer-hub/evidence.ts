import { z } from 'zod';
import { readEvidenceFile, submitEvidence, uploadOf } from '../../db/disputes/evidence.js';
import { disputeIdOf, readDispute } from '../../db/disputes/read.js';
import { MOST_FILE_BYTES } from '../../domain/dispute/evidence.js';
import { optional, withDefault } from '../http/fields.js';
import { parseInput } from '../http/input.js';
import { Download, route } from '../http/route.js';
import { disputeWire, evidenceWire, presentDispute, presentEvidence } from './dispute-wire.js';
import { attachmentHash, fileName, jobInPath, measuredText } from './fields.js';

const path = '/api/v1/disputes/:job_id';

const item = z.object({ description: measuredText, attachment_hash: optional(attachmentHash) });
const batch = z.array(item).min(1).max(50);

const add = route({
  name: 'addEvidence',
  summary: 'Add an item of evidence as a party, or a list of items, of which all or none are taken',
  method: 'POST',
  path: `${path}/evidence`,
  access: 'disputes:write',
  params: jobInPath,
  // A union that fails names no field, so the form that was meant is parsed first, by itself.
  body: z.preprocess(
    (body) => (Array.isArray(body) ? parseInput(batch, body) : parseInput(item, body)),
    z.union([item, batch]),
  ),
  status: 201,
  reply: disputeWire,
  async handle({ account, params, body, actor, at }, { db }) {
    const disputeId = await disputeIdOf(db, params.job_id);
    const items = [body].flat().map(({ description, attachment_hash }) => ({
      description,
      attachmentHash: attachment_hash ?? null,
    }));
    return presentDispute(await submitEvidence(db, { disputeId, account, actor, at }, { items }));
  },
});

const list = route({
  name: 'listEvidence',
  summary: 'List a dispute’s evidence, oldest first',
  method: 'GET',
  path: `${path}/evidence`,
  access: 'disputes:read',
  params: jobInPath,
  reply: z.object({ evidence: z.array(evidenceWire) }),
  async handle({ account, params }, { db }) {
    const { dispute } = await readDispute(db, params.job_id, account);
    return { evidence: dispute.evidence.map((each) => presentEvidence(dispute, each)) };
  },
});

const upload = route({
  name: 'uploadEvidenceFile',
  summary:
    'Upload a file as the raw body, and get its IPFS hash. With description, it is added as evidence at once',
  method: 'POST',
  path: `${path}/files`,
  access: 'disputes:write',
  params: jobInPath,
  query: z.object({ name: withDefault(fileName, 'evidence'), description: optional(measuredText) }),
  takesBytes: true,
  mostBodyBytes: MOST_FILE_BYTES,
  status: 201,
  reply: z.object({ attachment_hash: z.string(), size: z.number() }),
  async handle({ account, params, query: { name, description }, bytes, actor, at }, { db }) {
    const { dispute } = await readDispute(db, params.job_id, account);
    const upload = await uploadOf({ name, bytes });
    const items = description === undefined ? undefined : [{ description, attachmentHash: upload.cid }];

    await submitEvidence(db, { disputeId: dispute.id, account, actor, at }, { upload, items });
    return { attachment_hash: upload.cid, size: bytes.length };
  },
});

const download = route({
  name: 'downloadEvidenceFile',
  summary: 'Download an evidence file by its IPFS hash, against which it is checked first',
  method: 'GET',
  path: `${path}/files/:cid`,
  access: 'disputes:read',
  params: jobInPath.extend({ cid: attachmentHash }),
  // Never the uploader's type, under which a browser might run the file.
  reply: 'application/octet-stream',
  async handle({ account, params, at }, { db }) {
    const { dispute } = await readDispute(db, params.job_id, account);
    const { bytes, name } = await readEvidenceFile(db, dispute, { cid: params.cid, reader: account, at });
    return new Download(bytes, name, 'attachment');
  },
});

export const evidenceRoutes = [add, list, upload, download];
