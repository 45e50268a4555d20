import { z } from 'zod';
import { findSpelled } from '../../domain/deal/playbook.js';
import type { Template, TemplateClause } from '../../domain/deal/template.js';
import type { ContractTemplate } from '../../domain/deal/wording.js';
import { type RefusalKind, Refused, refuse } from '../../domain/refusal.js';
import { route } from '../http/route.js';
import type { Services } from '../services.js';

const head = z.object({
  contractType: z.string(),
  displayName: z.string(),
  description: z.string(),
  version: z.string(),
  jurisdictions: z.array(z.string()),
  languages: z.array(z.string()),
  category: z.string(),
  isPremium: z.boolean(),
});

const clause = z.object({
  clauseId: z.string(),
  title: z.string(),
  category: z.string(),
  order: z.number(),
  plainDescription: z.string(),
  isRequired: z.boolean(),
});

const option = z.object({
  code: z.string(),
  label: z.string(),
  order: z.number(),
  plainDescription: z.string(),
  biasPartyA: z.number(),
  biasPartyB: z.number(),
});

const listTemplates = route({
  name: 'listTemplates',
  summary: 'List the types of contract that can be negotiated',
  method: 'GET',
  path: '/api/v1/agent/templates',
  access: 'templates:read',
  reply: z.object({ templates: z.array(head.extend({ clauseCount: z.number(), clauses: z.array(clause) })) }),
  async handle(_request, services) {
    const templates = freeTemplates(services).map((template) => ({
      ...headOf(template),
      clauseCount: template.clauses.length,
      clauses: template.clauses.map(presentClause),
    }));
    return { templates };
  },
});

const getTemplate = route({
  name: 'getTemplate',
  summary: 'Read a template’s clauses and the options of each',
  method: 'GET',
  path: '/api/v1/agent/templates/:contractType',
  access: 'templates:read',
  params: z.object({ contractType: z.string() }),
  reply: head.extend({ clauses: z.array(clause.extend({ options: z.array(option) })) }),
  async handle({ params }, services) {
    const template = readTemplate(services, params.contractType, 'not_found');
    const clauses = template.clauses.map((each, index) => ({
      ...presentClause(each, index),
      options: each.options.map(({ code, label, plainDescription, biasPartyA, biasPartyB }, place) => ({
        code,
        label,
        order: place + 1,
        plainDescription,
        biasPartyA,
        biasPartyB,
      })),
    }));
    return { ...headOf(template), clauses };
  },
});

export const templateRoutes = [listTemplates, getTemplate];

/** `ifUnknown` is `not_found` for a type in the path, and `invalid` for one in the body. */
export function readTemplate(
  services: Services,
  contractType: string,
  ifUnknown: RefusalKind,
): ContractTemplate {
  const templates = freeTemplates(services);
  const template = findSpelled(templates, (each) => each.contractType, contractType);
  if (template) return template;

  const message = `contractType names no template. There are: ${templates.map((each) => each.contractType).join(', ')}.`;
  throw new Refused(refuse(ifUnknown, 'unknown_template', message, 'contractType'));
}

function freeTemplates({ templates }: Services): ContractTemplate[] {
  return templates.filter(({ isPremium }) => !isPremium);
}

function headOf(template: Template): z.input<typeof head> {
  const { contractType, displayName, description, version, jurisdictions, languages, category, isPremium } =
    template;
  return { contractType, displayName, description, version, jurisdictions, languages, category, isPremium };
}

function presentClause(each: TemplateClause, index: number): z.input<typeof clause> {
  const { clauseId, title, category, plainDescription, isRequired } = each;
  return { clauseId, title, category, order: index + 1, plainDescription, isRequired };
}
