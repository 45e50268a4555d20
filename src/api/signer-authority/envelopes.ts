import { z } from 'zod';
import { listEnvelopes, readSentEnvelope } from '../../db/signing/envelopes.js';
import { VISIBLE_STATUSES } from '../../domain/envelope/envelope.js';
import { choice, flag, idInPath, instant, line, optional, paging } from '../http/fields.js';
import { route } from '../http/route.js';
import { createEnvelope, readContent, withOwnLinks } from '../signing/envelopes.js';
import {
  invitationFields,
  label,
  MOST_DOCUMENT_BYTES,
  MOST_SIGNATURE_BYTES,
  paperFields,
  signatureFields,
} from '../signing/fields.js';
import { readPaper } from '../signing/papers.js';
import { bySenderKey, signEnvelope } from '../signing/sign.js';
import { envelopeReply, presentEnvelope } from './envelope-wire.js';

const create = route({
  name: 'createEnvelope',
  summary: 'Send HTML or a PDF for signing. Each signer is mailed a link, unless it is a draft',
  method: 'POST',
  path: '/api/v1/envelopes',
  access: 'envelopes:write',
  body: z.object({
    title: line(),
    ...paperFields,
    ...invitationFields,
    expiresAt: optional(instant),
    draft: optional(flag),
  }),
  mostBodyBytes: MOST_DOCUMENT_BYTES,
  status: 201,
  reply: envelopeReply,
  async handle(request, services) {
    const { body } = request;
    const envelope = await createEnvelope(services.db, request, {
      ...body,
      ...(await readPaper(services, body)),
      signers: withOwnLinks(body.signers),
      isDraft: body.draft,
    });
    return presentEnvelope(envelope, services.settings.publicUrl);
  },
});

const list = route({
  name: 'listEnvelopes',
  summary: 'List your envelopes, the newest first',
  method: 'GET',
  path: '/api/v1/envelopes',
  access: 'envelopes:read',
  query: z.object({ status: optional(choice(VISIBLE_STATUSES)), ...paging(25) }),
  reply: z.object({
    envelopes: z.array(envelopeReply),
    total: z.number(),
    limit: z.number(),
    offset: z.number(),
  }),
  async handle({ account, query: { status, ...page } }, { db, settings }) {
    const filter = { sentBy: account.id, statuses: status ? [status] : VISIBLE_STATUSES };
    const { envelopes, total } = await listEnvelopes(db, filter, page);

    return {
      envelopes: envelopes.map((envelope) => presentEnvelope(envelope, settings.publicUrl)),
      total,
      ...page,
    };
  },
});

const get = route({
  name: 'getEnvelope',
  summary: 'Read an envelope, with its content and who has signed',
  method: 'GET',
  path: '/api/v1/envelopes/:id',
  access: 'envelopes:read',
  params: idInPath,
  reply: envelopeReply.extend({ content: z.string().nullable() }),
  async handle({ account, params }, { db, settings }) {
    const envelope = await readSentEnvelope(db, params.id, account.id);
    return { ...presentEnvelope(envelope, settings.publicUrl), content: await readContent(db, envelope) };
  },
});

const sign = route({
  name: 'signEnvelope',
  summary: 'Submit a signature for one of the envelope’s signers',
  method: 'POST',
  path: '/api/v1/envelopes/:id/sign',
  access: 'envelopes:write',
  params: idInPath,
  body: z.object({ signerId: label, ...signatureFields }),
  mostBodyBytes: MOST_SIGNATURE_BYTES,
  reply: envelopeReply,
  async handle({ account, params, body, actor, at }, services) {
    const { id } = await readSentEnvelope(services.db, params.id, account.id);
    const submission = { ...bySenderKey(body), signerId: body.signerId };

    return presentEnvelope(
      await signEnvelope(services, id, submission, { actor, at }),
      services.settings.publicUrl,
    );
  },
});

export const envelopeRoutes = [create, list, get, sign];
