import { z } from 'zod';
import { VARIABLE_TYPES } from '../../documents/library/library-template.js';
import { LANGUAGES } from '../../domain/envelope/languages.js';
import { comparable } from '../../domain/text.js';
import { line, optional, withDefault } from '../http/fields.js';
import { route } from '../http/route.js';
import { createEnvelope } from '../signing/envelopes.js';
import { language, templateVariables } from '../signing/fields.js';
import { mintSharedToken } from '../signing/links.js';
import { fillChosenTemplate, paperOfBlocks } from '../signing/papers.js';
import { answerWith, contractReply, creationFields, partiesOf } from './contract-wire.js';

const path = '/api/v1/contracts/from-template';

const template = z.object({
  id: z.string(),
  name: z.string(),
  description: z.string(),
  category: z.string(),
  icon: z.string(),
  availableLanguages: z.array(z.enum(LANGUAGES)),
  hasContent: z.boolean().describe('Whether it has a text in the language that was asked for'),
  variables: z.array(z.object({ id: z.string(), label: z.string(), type: z.enum(VARIABLE_TYPES) })),
  notice: z.string().nullable(),
});

const list = route({
  name: 'listContractTemplates',
  summary: 'List the ready-made contracts, with the variables of each',
  method: 'GET',
  path,
  access: 'envelopes:read',
  query: z.object({ language: withDefault(language, 'en') }),
  reply: z.object({ templates: z.array(template), language: z.enum(LANGUAGES), total: z.number() }),
  async handle({ query }, { library }) {
    const listings = await library.list(query.language);
    const templates = listings.map(({ language, categoryName: _, ...listing }) => ({
      ...listing,
      name: `${listing.name} (${language.toUpperCase()})`,
      hasContent: language === query.language,
    }));
    return { templates, language: query.language, total: templates.length };
  },
});

const create = route({
  name: 'createContractFromTemplate',
  summary: 'Make a contract from a template. A variable that is left out prints as a blank',
  method: 'POST',
  path,
  access: 'envelopes:write',
  body: z.object({
    template: line(100),
    language: withDefault(language, 'en'),
    variables: templateVariables,
    title: optional(line()),
    ...creationFields,
  }),
  status: 201,
  reply: contractReply.extend({
    template: z.object({
      id: z.string(),
      language: z.enum(LANGUAGES),
      variablesFilled: z.number(),
      variablesAvailable: z.number(),
      unknownVariables: z.array(z.string()).optional(),
    }),
  }),
  async handle(request, services) {
    const { body } = request;
    const filled = await fillChosenTemplate(services, body);
    const { variablesFilled, variablesAvailable, unknownVariables } = filled;

    const envelope = await createEnvelope(services.db, request, {
      ...body,
      ...paperOfBlocks(filled.blocks),
      title: body.title ?? filled.title,
      signers: partiesOf(filled.signatureFields, body.language),
      sharedToken: await mintSharedToken(services.db),
      isDraft: !body.finalize,
    });

    return {
      ...answerWith(envelope, services.settings.publicUrl),
      template: {
        id: comparable(body.template),
        language: body.language,
        variablesFilled,
        variablesAvailable,
        ...(unknownVariables.length > 0 && { unknownVariables }),
      },
    };
  },
});

export const templateRoutes = [list, create];
