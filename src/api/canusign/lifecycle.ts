/** The routes that Pacta adds to CanUSign's: to edit and finalize a draft, to sign, to void and to download. */
import { z } from 'zod';
import { decideVoid } from '../../domain/envelope/endings.js';
import { decideRevise, decideSend } from '../../domain/envelope/rules.js';
import { Refused, refuse } from '../../domain/refusal.js';
import { flag, idInPath, instant, line, optional, withDefault } from '../http/fields.js';
import { route } from '../http/route.js';
import { changeSentEnvelope } from '../signing/envelopes.js';
import {
  label,
  language,
  MOST_DOCUMENT_BYTES,
  MOST_SIGNATURE_BYTES,
  paperFields,
  reason,
  signatureFields,
} from '../signing/fields.js';
import { readReplacement } from '../signing/papers.js';
import { downloadSealed } from '../signing/sealed-files.js';
import { bySenderKey, signEnvelope } from '../signing/sign.js';
import { answerWith, contractReply, partiesOf, signatureFieldList, tags } from './contract-wire.js';
import { readContract } from './read-contract.js';

const path = '/api/v1/contracts/:id';
const common = { access: 'envelopes:write', params: idInPath, reply: contractReply } as const;

const revise = route({
  ...common,
  name: 'reviseContract',
  summary: 'Change a draft’s title, document, fields, tags, language or expiry',
  method: 'PATCH',
  path,
  body: z.object({
    title: optional(line()),
    ...paperFields,
    language: optional(language),
    signatureFields: optional(signatureFieldList),
    tags,
    expiresAt: optional(instant),
  }),
  mostBodyBytes: MOST_DOCUMENT_BYTES,
  async handle(request, services) {
    const { body, at } = request;
    const current = await readContract(services.db, request);
    const paper = await readReplacement(services, body);
    const signers =
      body.signatureFields && partiesOf(body.signatureFields, body.language ?? current.language);

    const envelope = await changeSentEnvelope(services.db, request, current.id, (draft) =>
      decideRevise(draft, { ...body, paper, signers, at }),
    );
    return answerWith(envelope, services.settings.publicUrl);
  },
});

const finalize = route({
  ...common,
  name: 'finalizeContract',
  summary: 'Open a draft for signing',
  method: 'POST',
  path: `${path}/finalize`,
  async handle(request, { db, settings }) {
    const { id } = await readContract(db, request);
    return answerWith(
      await changeSentEnvelope(db, request, id, (draft) => decideSend(draft, request.at)),
      settings.publicUrl,
    );
  },
});

const sign = route({
  ...common,
  name: 'signContract',
  summary: 'Submit a party’s signature for one of the contract’s fields',
  method: 'POST',
  path: `${path}/sign`,
  body: z.object({ fieldId: label, signerName: line(), ...signatureFields }),
  mostBodyBytes: MOST_SIGNATURE_BYTES,
  async handle(request, services) {
    const { body, actor, at } = request;
    const { id, signers } = await readContract(services.db, request);

    const fieldIds = signers.map((signer) => signer.id);
    const signerId = body.fieldId.toLowerCase();
    if (!fieldIds.includes(signerId))
      throw new Refused(
        refuse('invalid', 'unknown_field', `fieldId must be one of: ${fieldIds.join(', ')}.`, 'fieldId'),
      );

    const submission = { ...bySenderKey(body), signerId, signerName: body.signerName };
    return answerWith(
      await signEnvelope(services, id, submission, { actor, at }),
      services.settings.publicUrl,
    );
  },
});

const withdraw = route({
  ...common,
  name: 'voidContract',
  summary: 'Withdraw a contract that not everyone has signed, and keep it on record',
  method: 'POST',
  path: `${path}/void`,
  body: z.object({ reason: optional(reason) }),
  async handle(request, { db, settings }) {
    const { id } = await readContract(db, request);
    const envelope = await changeSentEnvelope(db, request, id, (open) =>
      decideVoid(open, request.body.reason ?? null, request.at),
    );
    return answerWith(envelope, settings.publicUrl);
  },
});

const download = route({
  name: 'downloadSignedContract',
  summary: 'Download a signed contract as a sealed PDF',
  method: 'GET',
  path: `${path}/pdf`,
  access: 'envelopes:read',
  params: idInPath,
  query: z.object({ download: withDefault(flag, false) }),
  reply: 'application/pdf',
  async handle(request, services) {
    const { id } = await readContract(services.db, request);
    return downloadSealed(services, id, {
      file: 'document',
      isAttachment: request.query.download,
      at: request.at,
    });
  },
});

export const lifecycleRoutes = [revise, finalize, sign, withdraw, download];
