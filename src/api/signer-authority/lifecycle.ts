/** The routes that Pacta adds to SignerAuthority's: drafts, declining, voiding and resending. */

import { z } from 'zod';
import { readSentEnvelope, refuseActingForRespondent } from '../../db/signing/envelopes.js';
import { decideDelete, decideVoid } from '../../domain/envelope/endings.js';
import { decideRevise, decideSend } from '../../domain/envelope/rules.js';
import { decideDecline } from '../../domain/envelope/signing.js';
import { emailAddress, idInPath, instant, line, optional } from '../http/fields.js';
import { route } from '../http/route.js';
import { changeSentEnvelope, RESENDS, resendLink, withOwnLinks } from '../signing/envelopes.js';
import { invitationFields, label, MOST_DOCUMENT_BYTES, paperFields, reason } from '../signing/fields.js';
import { readReplacement } from '../signing/papers.js';
import { envelopeReply, presentEnvelope } from './envelope-wire.js';

const path = '/api/v1/envelopes/:id';
const common = { access: 'envelopes:write', params: idInPath, reply: envelopeReply } as const;

const revise = route({
  ...common,
  name: 'reviseEnvelope',
  summary: 'Change a draft’s title, document, signers, language or expiry',
  method: 'PATCH',
  path,
  body: z.object({
    title: optional(line()),
    ...paperFields,
    signers: optional(invitationFields.signers),
    language: invitationFields.language,
    expiresAt: optional(instant),
  }),
  mostBodyBytes: MOST_DOCUMENT_BYTES,
  async handle(request, services) {
    const { params, body, at } = request;
    const paper = await readReplacement(services, body);
    const signers = body.signers && withOwnLinks(body.signers);

    const envelope = await changeSentEnvelope(services.db, request, params.id, (draft) =>
      decideRevise(draft, { ...body, paper, signers, at }),
    );
    return presentEnvelope(envelope, services.settings.publicUrl);
  },
});

const finalize = route({
  ...common,
  name: 'finalizeEnvelope',
  summary: 'Send a draft to its signers',
  method: 'POST',
  path: `${path}/finalize`,
  async handle(request, { db, settings }) {
    const envelope = await changeSentEnvelope(db, request, request.params.id, (draft) =>
      decideSend(draft, request.at),
    );
    return presentEnvelope(envelope, settings.publicUrl);
  },
});

const decline = route({
  ...common,
  name: 'declineEnvelope',
  summary: 'Record that one of the signers declines, which ends the envelope',
  method: 'POST',
  path: `${path}/decline`,
  body: z.object({ signerId: label, reason }),
  async handle(request, { db, settings }) {
    const { params, body, at } = request;
    await readSentEnvelope(db, params.id, request.account.id);
    await refuseActingForRespondent(db, params.id, body.signerId);

    const envelope = await changeSentEnvelope(db, request, params.id, (open) =>
      decideDecline(open, { ...body, channel: 'sender-key', at }),
    );
    return presentEnvelope(envelope, settings.publicUrl);
  },
});

const withdraw = route({
  ...common,
  name: 'voidEnvelope',
  summary: 'Withdraw an envelope that not everyone has signed, and tell its signers',
  method: 'POST',
  path: `${path}/void`,
  body: z.object({ reason: optional(reason) }),
  async handle(request, { db, settings }) {
    const { params, body, at } = request;
    const envelope = await changeSentEnvelope(db, request, params.id, (open) =>
      decideVoid(open, body.reason ?? null, at),
    );
    return presentEnvelope(envelope, settings.publicUrl);
  },
});

const resend = route({
  ...common,
  name: 'resendSigningLink',
  summary: 'Mail a signer’s link again. With a corrected address, a new link replaces the old one',
  method: 'POST',
  path: `${path}/resend`,
  rateLimit: RESENDS,
  body: z.object({ signerId: label, email: optional(emailAddress) }),
  async handle(request, { db, settings }) {
    return presentEnvelope(
      await resendLink(db, request, request.params.id, request.body),
      settings.publicUrl,
    );
  },
});

const remove = route({
  ...common,
  name: 'deleteEnvelope',
  summary: 'Delete an envelope that not everyone has signed',
  method: 'DELETE',
  path,
  reply: z.object({ success: z.boolean() }),
  async handle(request, { db }) {
    await changeSentEnvelope(db, request, request.params.id, decideDelete);
    return { success: true };
  },
});

export const lifecycleRoutes = [revise, finalize, decline, withdraw, resend, remove];
