import { z } from 'zod';
import { insertOwnPaper, listOwnPapers } from '../../db/deals/own-papers.js';
import { loadOwnPaperFrame } from '../../documents/templates/load-templates.js';
import { ownPaperTemplate } from '../../documents/templates/own-paper.js';
import { MAX_CLAUSES, MAX_OPTIONS } from '../../domain/deal/engine/limits.js';
import { refusePaper } from '../../domain/deal/paper.js';
import type { ContractTemplate } from '../../domain/deal/wording.js';
import { orThrow } from '../../domain/refusal.js';
import { mintToken } from '../../tokens.js';
import { line, prose } from '../http/fields.js';
import { route } from '../http/route.js';
import { readTemplate, requireSubscription, subscribedTypes } from './catalogue.js';
import { boundedList, code, MOST_PAPER_BYTES, textOrNumber } from './fields.js';
import { presentTemplate, presentTemplateSummary, templateDetail, templateSummary } from './template-wire.js';

const list = route({
  name: 'listTemplates',
  summary: 'List the types of contract that you can negotiate: free, subscribed and your own',
  method: 'GET',
  path: '/api/v1/agent/templates',
  access: 'templates:read',
  reply: z.object({ templates: z.array(templateSummary) }),
  async handle({ account, at }, services) {
    const subscribed = await subscribedTypes(services, account.id, at);
    const open = services.templates.filter(
      ({ isPremium, contractType }) => !isPremium || subscribed.includes(contractType),
    );

    return {
      templates: [...open, ...(await listOwnPapers(services.db, account.id))].map(presentTemplateSummary),
    };
  },
});

const get = route({
  name: 'getTemplate',
  summary: 'Read a template’s clauses, the options of each, and its blanks',
  method: 'GET',
  path: '/api/v1/agent/templates/:contractType',
  access: 'templates:read',
  params: z.object({ contractType: z.string() }),
  reply: templateDetail,
  async handle({ account, params, at }, services) {
    const template = await readTemplate(services, params.contractType, 'not_found');
    await requireSubscription(services, template, account.id, at);
    return presentTemplate(template);
  },
});

const ownOption = z.object({
  code,
  label: textOrNumber(line()),
  text: textOrNumber(prose(20_000)).describe('The clause’s words if this option wins. {{name}} is a blank'),
});

const ownClause = z.object({
  clauseId: code,
  title: textOrNumber(line()),
  options: boundedList(ownOption, 1, MAX_OPTIONS),
});

let frame: ContractTemplate | undefined;

const create = route({
  name: 'createTemplate',
  summary: 'Store a contract of your own. Whoever knows the contractType that it gets can negotiate on it',
  method: 'POST',
  path: '/api/v1/agent/templates',
  access: 'playbook:write',
  body: z.object({ displayName: line(), clauses: boundedList(ownClause, 1, MAX_CLAUSES) }),
  mostBodyBytes: MOST_PAPER_BYTES,
  status: 201,
  reply: z.object({ contractType: z.string() }),
  async handle({ account, body, at }, { db }) {
    frame ??= await loadOwnPaperFrame();
    const paper = ownPaperTemplate({ ...body, contractType: mintToken('own_') }, frame);
    orThrow(refusePaper(paper));

    await insertOwnPaper(db, account.id, paper, at);
    return { contractType: paper.contractType };
  },
});

export const templateRoutes = [list, get, create];
