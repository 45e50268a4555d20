/** Asking a model for JSON, whatever its server can enforce. The check that counts is always the one made here. */
import type { JSONSchema7 } from 'ai';
import { z } from 'zod';
import { faultOfDivision, totalOf } from '../../domain/mediation/division.js';
import type { Division, Mediation } from '../../domain/mediation/mediation.js';
import { USUAL_DECIMALS } from '../../domain/mediation/money.js';
import { comparable } from '../../domain/text.js';
import { ModelFault } from './faults.js';
import type { Model, Question } from './model.js';
import { systemPrompt } from './prompts.js';
import { defang, storable, withoutThoughts } from './tags.js';

// Limits are refinements, which stay out of the JSON schema: providers differ in the keywords that they accept.
export function words(most: number): z.ZodType<string> {
  return z
    .string()
    .overwrite((text) => storable(defang(text)).trim())
    .refine((text) => text !== '' && text.length <= most);
}

export function several<Item>(item: z.ZodType<Item>, least: number, most: number): z.ZodType<Item[]> {
  return z.array(item).refine(({ length }) => length >= least && length <= most);
}

export const money = z
  .object({
    currency: z.string().overwrite((text) => storable(text.trim().slice(0, 12))),
    amounts: z.array(
      z.object({ party: z.string(), amount: z.number().refine((amount) => amount >= 0 && amount < 1e12) }),
    ),
  })
  .nullable()
  .default(null);

export async function askForJson<Shape>(
  model: Model,
  session: Mediation,
  { purpose, prompt }: Pick<Question, 'purpose' | 'prompt'>,
  shape: z.ZodType<Shape>,
): Promise<Shape> {
  const schema = jsonSchemaOf(shape);
  const question = { purpose, prompt, system: systemPrompt(session, purpose, schema) };

  // A server without schemas, or without a JSON mode, refuses the request. The schema is in the prompt as well.
  const unlessRefused = (next: () => Promise<string>) => (error: unknown) =>
    error instanceof ModelFault && error.kind === 'refused' ? next() : Promise.reject(error);

  const answer = await model
    .ask({ ...question, format: { type: 'json', schema } })
    .catch(unlessRefused(() => model.ask({ ...question, format: { type: 'json' } })))
    .catch(unlessRefused(() => model.ask(question)));

  const parsed = shape.safeParse(jsonIn(answer));
  if (!parsed.success) throw malformed(`The model’s ${purpose} does not fit its schema`);
  return parsed.data;
}

/** The model's amounts by role. They must name the session's parties, and add up to its stake if it has one. */
export function divisionOf(session: Mediation, given: z.output<typeof money>): Division | null {
  const { stake, parties } = session;
  if (!given || given.amounts.length === 0) {
    if (stake) throw malformed('The model did not divide the stake');
    return null;
  }

  const { currency, decimals } = stake ?? { currency: given.currency, decimals: USUAL_DECIMALS };
  const division: Division = {
    currency,
    decimals,
    shares: Object.fromEntries(parties.map(({ role }) => [role, 0])),
  };

  for (const { party: name, amount } of given.amounts) {
    const party = parties.find((each) => comparable(each.name) === comparable(name));
    if (!party) throw malformed('The model gave money to somebody who is no party');
    division.shares[party.role] = Math.round(amount * 10 ** decimals);
  }

  if (stake) absorbRounding(division, stake.units);
  if (faultOfDivision(session, division)) throw malformed('The model’s amounts do not add up to the stake');
  return division;
}

export function malformed(message: string): ModelFault {
  return new ModelFault('malformed', message);
}

/** Thirds of a stake miss it by a unit. The largest share takes that up. */
function absorbRounding(division: Division, stake: number): void {
  const shares = Object.entries(division.shares).sort(([, first = 0], [, second = 0]) => second - first);
  const [[role, units = 0] = []] = shares;
  const missing = stake - totalOf(division);

  if (role && Math.abs(missing) < shares.length && units + missing >= 0)
    Object.assign(division.shares, { [role]: units + missing });
}

function jsonSchemaOf(shape: z.ZodType): JSONSchema7 {
  // OpenAI's strict mode accepts no `default`.
  const { $schema: _dialect, ...schema } = z.toJSONSchema(shape, {
    target: 'draft-7',
    override: ({ jsonSchema }) => delete jsonSchema.default,
  });
  return schema as JSONSchema7;
}

/** Models wrap their JSON in fences and pleasantries. */
function jsonIn(answer: string): unknown {
  const text = withoutThoughts(answer);

  try {
    return JSON.parse(text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1));
  } catch {
    return undefined;
  }
}
