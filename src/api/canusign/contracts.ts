import { z } from 'zod';
import { listEnvelopes } from '../../db/signing/envelopes.js';
import { contractStatusOf } from '../../domain/envelope/announcements.js';
import { decideDelete } from '../../domain/envelope/endings.js';
import { VISIBLE_STATUSES } from '../../domain/envelope/envelope.js';
import { choice, idInPath, line, numeric, optional, paging, withDefault } from '../http/fields.js';
import { route } from '../http/route.js';
import { changeSentEnvelope, createEnvelope, readContent } from '../signing/envelopes.js';
import { language, MOST_DOCUMENT_BYTES, paperFields } from '../signing/fields.js';
import { mintSharedToken } from '../signing/links.js';
import { readPaper } from '../signing/papers.js';
import {
  answerWith,
  CONTRACT_STATUSES,
  contract,
  contractReply,
  creationFields,
  partiesOf,
  presentContract,
  signatureFieldList,
} from './contract-wire.js';
import { readContract } from './read-contract.js';

const LONGEST_PAGE = 100;

const create = route({
  name: 'createContract',
  summary: 'Make a contract from HTML or a PDF, with one link that all its parties sign by',
  method: 'POST',
  path: '/api/v1/contracts',
  access: 'envelopes:write',
  body: z.object({
    title: line(),
    ...paperFields,
    language: withDefault(language, 'en'),
    signatureFields: optional(signatureFieldList),
    ...creationFields,
  }),
  mostBodyBytes: MOST_DOCUMENT_BYTES,
  status: 201,
  reply: contractReply,
  async handle(request, services) {
    const { body } = request;
    const envelope = await createEnvelope(services.db, request, {
      ...body,
      ...(await readPaper(services, body)),
      signers: partiesOf(body.signatureFields, body.language),
      sharedToken: await mintSharedToken(services.db),
      isDraft: !body.finalize,
    });
    return answerWith(envelope, services.settings.publicUrl);
  },
});

const list = route({
  name: 'listContracts',
  summary: 'List your contracts, the newest first, at most 100 at a time',
  method: 'GET',
  path: '/api/v1/contracts',
  access: 'envelopes:read',
  query: z.object({
    status: optional(choice(CONTRACT_STATUSES)),
    limit: withDefault(numeric(z.number().min(1).int()), 50),
    offset: paging(50).offset,
  }),
  reply: z.object({
    contracts: z.array(contract),
    pagination: z.object({ total: z.number(), limit: z.number(), offset: z.number(), hasMore: z.boolean() }),
  }),
  async handle({ account, query }, { db, settings }) {
    const statuses = VISIBLE_STATUSES.filter(
      (each) => !query.status || contractStatusOf(each) === query.status,
    );
    const page = { limit: Math.min(query.limit, LONGEST_PAGE), offset: query.offset };
    const { envelopes, total } = await listEnvelopes(
      db,
      { sentBy: account.id, statuses, hasSharedLink: true },
      page,
    );

    return {
      contracts: envelopes.map((envelope) => presentContract(envelope, settings.publicUrl)),
      pagination: { total, ...page, hasMore: page.offset + envelopes.length < total },
    };
  },
});

const get = route({
  name: 'getContract',
  summary: 'Read a contract by its id or token, with its content and who has signed',
  method: 'GET',
  path: '/api/v1/contracts/:id',
  access: 'envelopes:read',
  params: idInPath,
  reply: contractReply.extend({ contract: contract.extend({ content: z.string().nullable() }) }),
  async handle(request, { db, settings }) {
    const envelope = await readContract(db, request);
    const content = await readContent(db, envelope);
    return { success: true, contract: { ...presentContract(envelope, settings.publicUrl), content } };
  },
});

const remove = route({
  name: 'deleteContract',
  summary: 'Delete a contract that not everyone has signed. Its link stops working',
  method: 'DELETE',
  path: '/api/v1/contracts/:id',
  access: 'envelopes:write',
  params: idInPath,
  reply: z.object({ success: z.boolean() }),
  async handle(request, { db }) {
    const { id } = await readContract(db, request);
    await changeSentEnvelope(db, request, id, decideDelete);
    return { success: true };
  },
});

export const contractRoutes = [create, list, get, remove];
