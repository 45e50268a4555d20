import { z } from 'zod';
import {
  deletePlaybook,
  insertPlaybook,
  listPlaybooks,
  readPlaybook,
  updatePlaybook,
} from '../../db/deals/playbooks.js';
import { fitTerms } from '../../domain/deal/playbook.js';
import { orThrow } from '../../domain/refusal.js';
import { idInPath } from '../http/fields.js';
import { route } from '../http/route.js';
import { readTemplate } from './catalogue.js';
import { MOST_PAPER_BYTES } from './fields.js';
import {
  newPlaybook,
  playbookChanges,
  playbookList,
  playbookReply,
  presentPlaybook,
  presentPlaybooks,
} from './playbook-wire.js';

const create = route({
  name: 'createPlaybook',
  summary: 'Store what you want from one type of contract, clause by clause',
  method: 'POST',
  path: '/api/v1/agent/playbooks',
  access: 'playbook:write',
  body: newPlaybook,
  mostBodyBytes: MOST_PAPER_BYTES,
  status: 201,
  reply: playbookReply,
  async handle({ account, body, at }, services) {
    const { name, contractType, isDefault, metadata = null, ...typed } = body;
    const template = await readTemplate(services, contractType, 'invalid');
    const terms = orThrow(fitTerms(template, { ...typed, metadata }));

    const content = { name, contractType: template.contractType, isDefault, terms };
    return presentPlaybook(await insertPlaybook(services.db, account.id, content, at));
  },
});

const list = route({
  name: 'listPlaybooks',
  summary: 'List your playbooks',
  method: 'GET',
  path: '/api/v1/agent/playbooks',
  access: 'playbook:read',
  reply: playbookList,
  handle: async ({ account }, { db }) => presentPlaybooks(await listPlaybooks(db, account.id)),
});

const get = route({
  name: 'getPlaybook',
  summary: 'Read one of your playbooks',
  method: 'GET',
  path: '/api/v1/agent/playbooks/:id',
  access: 'playbook:read',
  params: idInPath,
  reply: playbookReply,
  handle: async ({ account, params }, { db }) =>
    presentPlaybook(await readPlaybook(db, account.id, params.id, 'id')),
});

const update = route({
  name: 'updatePlaybook',
  summary: 'Change the fields that are given. Deals that have used the playbook stay as they are',
  method: 'PUT',
  path: '/api/v1/agent/playbooks/:id',
  access: 'playbook:write',
  params: idInPath,
  body: playbookChanges,
  mostBodyBytes: MOST_PAPER_BYTES,
  reply: playbookReply,
  async handle({ account, params, body, at }, services) {
    const { db } = services;
    const { contractType } = await readPlaybook(db, account.id, params.id, 'id');
    const template = await readTemplate(services, contractType, 'invalid');

    const updated = await updatePlaybook(db, { accountId: account.id, id: params.id, at }, (playbook) => {
      const { terms } = playbook;
      const revised = {
        governingLaw: body.governingLaw ?? terms.governingLaw,
        contractLanguage: body.contractLanguage ?? terms.contractLanguage,
        metadata: body.metadata === undefined ? terms.metadata : body.metadata,
        walkAway: body.walkAway ?? terms.walkAway,
        private: body.private ?? terms.private,
        entries: body.entries ?? terms.entries,
      };

      return {
        name: body.name ?? playbook.name,
        contractType,
        isDefault: body.isDefault ?? playbook.isDefault,
        terms: orThrow(fitTerms(template, revised)),
      };
    });
    return presentPlaybook(updated);
  },
});

const remove = route({
  name: 'deletePlaybook',
  summary: 'Delete one of your playbooks',
  method: 'DELETE',
  path: '/api/v1/agent/playbooks/:id',
  access: 'playbook:write',
  params: idInPath,
  reply: z.object({ success: z.boolean() }),
  async handle({ account, params }, { db }) {
    await deletePlaybook(db, account.id, params.id);
    return { success: true };
  },
});

export const playbookRoutes = [create, list, get, update, remove];
