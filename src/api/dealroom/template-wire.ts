import { z } from 'zod';
import type { Template, TemplateClause } from '../../domain/deal/template.js';
import { type ContractTemplate, PARAMETER_TYPES } from '../../domain/deal/wording.js';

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
  unavailableUnder: z.array(z.string()),
});

export const templateSummary = head.extend({ clauseCount: z.number(), clauses: z.array(clause) });

export const templateDetail = head.extend({
  clauses: z.array(clause.extend({ options: z.array(option) })),
  parameters: z.array(z.object({ name: z.string(), label: z.string(), type: z.enum(PARAMETER_TYPES) })),
});

export function presentTemplateSummary(template: Template): z.input<typeof templateSummary> {
  return {
    ...headOf(template),
    clauseCount: template.clauses.length,
    clauses: template.clauses.map(presentClause),
  };
}

export function presentTemplate(template: ContractTemplate): z.input<typeof templateDetail> {
  const clauses = template.clauses.map((each, index) => ({
    ...presentClause(each, index),
    options: each.options.map(({ position: _position, ...shown }, place) => ({ ...shown, order: place + 1 })),
  }));
  return { ...headOf(template), clauses, parameters: template.parameters };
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
