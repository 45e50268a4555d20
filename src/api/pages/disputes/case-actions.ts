import type { Context } from 'koa';
import { z } from 'zod';
import type { Database } from '../../../db/database.js';
import {
  appealRuling,
  assignMediator,
  castVote,
  type DisputeRequest,
  escalateDispute,
} from '../../../db/disputes/change.js';
import { readEvidenceFile, submitEvidence, uploadOf } from '../../../db/disputes/evidence.js';
import { disputeIdOf, readDispute } from '../../../db/disputes/read.js';
import { MOST_FILE_BYTES } from '../../../domain/dispute/evidence.js';
import { OUTCOMES } from '../../../domain/dispute/payout.js';
import { Refused, refuse } from '../../../domain/refusal.js';
import { readAward } from '../../../sealing/dispute.js';
import { readBytes } from '../../http/body.js';
import { choice, id, optional, withDefault } from '../../http/fields.js';
import { parseInput } from '../../http/input.js';
import { Download } from '../../http/route.js';
import { openDisputeSession } from '../../matters/disputes.js';
import { attachmentHash, fileName, jobInPath, measuredText, reasons } from '../../offer-hub/fields.js';
import { type Page, page } from '../page.js';

const BYTES_BESIDE_THE_FILE = 16 * 1024;

const evidenceForm = z.object({ description: measuredText, name: withDefault(fileName, 'evidence') });

const addEvidence = page({
  method: 'POST',
  path: '/disputes/:job_id/evidence',
  audience: 'signed-in',
  params: jobInPath,
  async handle({ account, params, context, actor }, { db }) {
    const { dispute } = await readDispute(db, params.job_id, account);
    const form = await readMultipart(context);

    const chosen = form.get('file');
    const file = typeof chosen === 'object' && chosen?.name ? chosen : undefined;
    const { description, name } = parseInput(evidenceForm, {
      description: form.get('description'),
      name: file?.name,
    });
    const upload = file && (await uploadOf({ name, bytes: new Uint8Array(await file.arrayBuffer()) }));

    // Taken once the file is in, or a slow upload could carry evidence past the deadline.
    const request = { disputeId: dispute.id, account, actor, at: new Date().toISOString() };
    await submitEvidence(db, request, {
      upload,
      items: [{ description, attachmentHash: upload?.cid ?? null }],
    });
    return { redirect: `/disputes/${dispute.jobId}` };
  },
});

const downloadFile = page({
  method: 'GET',
  path: '/disputes/:job_id/files/:cid',
  audience: 'signed-in',
  params: jobInPath.extend({ cid: attachmentHash }),
  async handle({ account, params, at }, { db }) {
    const { dispute } = await readDispute(db, params.job_id, account);
    const { bytes, name } = await readEvidenceFile(db, dispute, { cid: params.cid, reader: account, at });
    return { download: new Download(bytes, name, 'attachment'), type: 'application/octet-stream' };
  },
});

const downloadAward = page({
  method: 'GET',
  path: '/disputes/:job_id/award',
  audience: 'signed-in',
  params: jobInPath,
  async handle({ account, params, at }, services) {
    const { dispute } = await readDispute(services.db, params.job_id, account);
    const pdf = await readAward(services, dispute, at);
    return {
      download: new Download(pdf, `Award in dispute ${dispute.jobId}.pdf`, 'attachment'),
      type: 'application/pdf',
    };
  },
});

const openSession = page({
  method: 'POST',
  path: '/disputes/:job_id/session',
  audience: 'signed-in',
  params: jobInPath,

  async handle({ account, params, actor, at }, services) {
    const disputeId = await disputeIdOf(services.db, params.job_id);
    const { session } = await openDisputeSession(services, { disputeId, account, actor, at });
    return { redirect: `/agreement/${session?.id}` };
  },
});

export const caseActions = [
  openSession,
  action('appeal', z.object({ reasons }), (db, request, form) => appealRuling(db, request, form.reasons)),
  addEvidence,
  downloadFile,
  downloadAward,
  action('decision', z.object({ decision: choice(OUTCOMES), reasons }), castVote),
  action('mediator', z.object({ mediator: id }), (db, request, form) =>
    assignMediator(db, request, form.mediator),
  ),
  action('escalate', z.object({ arbitrator: optional(id) }), (db, request, form) =>
    escalateDispute(db, request, form.arbitrator),
  ),
];

function action<Form>(
  segment: string,
  schema: z.ZodType<Form>,
  act: (db: Database, request: DisputeRequest, form: Form) => Promise<unknown>,
): Page {
  return page({
    method: 'POST',
    path: `/disputes/:job_id/${segment}`,
    audience: 'signed-in',
    params: jobInPath,
    form: schema,
    async handle({ account, params, form, actor, at }, { db }) {
      await act(db, { disputeId: await disputeIdOf(db, params.job_id), account, actor, at }, form);
      return { redirect: `/disputes/${params.job_id}` };
    },
  });
}

async function readMultipart(context: Context): Promise<FormData> {
  const bytes = await readBytes(context.req, MOST_FILE_BYTES + BYTES_BESIDE_THE_FILE);
  const headers = { 'Content-Type': context.get('Content-Type') };

  try {
    return await new Response(new Uint8Array(bytes), { headers }).formData();
  } catch {
    throw new Refused(
      refuse('invalid', 'unreadable_body', 'The form could not be read. Please send it again.'),
    );
  }
}
