import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { openCase } from '../../db/cases/change.js';
import { readFile } from '../../db/cases/files.js';
import { countCases, listCases } from '../../db/cases/members.js';
import { readOwnCase } from '../../db/cases/read.js';
import { readHtml } from '../../documents/html/read-html.js';
import {
  ENVELOPE,
  ENVELOPE_FILES,
  ENVELOPE_STATUSES,
  SIGNATURE_TYPES,
} from '../../domain/envelope/envelope.js';
import { decideCreate } from '../../domain/envelope/rules.js';
import { orThrow } from '../../domain/refusal.js';
import { mintToken } from '../../tokens.js';
import {
  choice,
  emailAddress,
  idInPath,
  instant,
  line,
  optional,
  paging,
  withDefault,
} from '../http/fields.js';
import { route } from '../http/route.js';
import { signEnvelope } from '../signing/sign.js';
import { envelopeReply, presentEnvelope } from './envelope-wire.js';

const MOST_SIGNERS = 50;
// Room for the largest content or picture, and for what JSON's escapes add to it.
const MOST_BYTES = 5 * 1024 * 1024;

/** Clients send a signer's id or a consent version as a number as readily as in quotes. */
const label = z.preprocess((value) => (typeof value === 'number' ? String(value) : value), line(100));

const create = route({
  name: 'createEnvelope',
  summary: 'Send a document for signing. Each signer is mailed a link',
  method: 'POST',
  path: '/api/v1/envelopes',
  access: 'envelopes:write',
  body: z.object({
    title: line(),
    content: z.string().min(1),
    signers: z
      .array(z.object({ id: optional(label), name: line(), email: emailAddress }))
      .min(1)
      .max(MOST_SIGNERS),
    expiresAt: optional(instant),
  }),
  mostBodyBytes: MOST_BYTES,
  status: 201,
  reply: envelopeReply,
  async handle({ account, body, actor, at }, { db, settings }) {
    const opening = decideCreate({
      ...body,
      id: randomUUID(),
      sender: { accountId: account.id, name: account.name },
      display: JSON.stringify(orThrow(readHtml(body.content, 'content'))),
      signers: body.signers.map((signer, index) => ({
        ...signer,
        id: signer.id ?? `signer-${index + 1}`,
        linkToken: mintToken(),
      })),
      at,
    });
    return presentEnvelope(await openCase(db, ENVELOPE, { actor, at }, opening), settings.publicUrl);
  },
});

const list = route({
  name: 'listEnvelopes',
  summary: 'List your envelopes, the newest first',
  method: 'GET',
  path: '/api/v1/envelopes',
  access: 'envelopes:read',
  query: z.object({ status: optional(choice(ENVELOPE_STATUSES)), ...paging(25) }),
  reply: z.object({
    envelopes: z.array(envelopeReply),
    total: z.number(),
    limit: z.number(),
    offset: z.number(),
  }),
  async handle({ account, query: { status, ...page } }, { db, settings }) {
    const filter = { accountId: account.id, statuses: status && [status] };
    const envelopes = await listCases(db, ENVELOPE, filter, page);

    return {
      envelopes: envelopes.map((envelope) => presentEnvelope(envelope, settings.publicUrl)),
      total: await countCases(db, 'envelope', filter),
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
  reply: envelopeReply.extend({ content: z.string() }),
  async handle({ account, params }, { db, settings }) {
    const envelope = await readOwnCase(db, ENVELOPE, params.id, account.id);
    const content = await readFile(db, envelope.id, ENVELOPE_FILES.content);
    return { ...presentEnvelope(envelope, settings.publicUrl), content: content.toString() };
  },
});

const sign = route({
  name: 'signEnvelope',
  summary: 'Submit a signature for one of the envelope’s signers',
  method: 'POST',
  path: '/api/v1/envelopes/:id/sign',
  access: 'envelopes:write',
  params: idInPath,
  body: z.object({
    signerId: label,
    signatureData: z.string().trim().min(1),
    signatureType: withDefault(choice(SIGNATURE_TYPES), 'typed'),
    consentVersion: label,
    consentedAt: optional(instant),
  }),
  mostBodyBytes: MOST_BYTES,
  reply: envelopeReply,
  async handle({ account, params, body, actor, at }, services) {
    const { id } = await readOwnCase(services.db, ENVELOPE, params.id, account.id);
    const { signatureType: type, signatureData: data, ...rest } = body;

    const envelope = await signEnvelope(
      services,
      id,
      { ...rest, type, data, channel: 'sender-key' },
      { actor, at },
    );
    return presentEnvelope(envelope, services.settings.publicUrl);
  },
});

export const envelopeRoutes = [create, list, get, sign];
