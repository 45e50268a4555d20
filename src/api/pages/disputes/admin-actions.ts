import { z } from 'zod';
import { ensureNamedAccount } from '../../../db/accounts.js';
import type { Occasion } from '../../../db/cases/change.js';
import type { Database } from '../../../db/database.js';
import { pause, resetCircuitBreaker, unpause } from '../../../db/disputes/pause.js';
import { addNeutral, removeNeutral } from '../../../db/disputes/registry.js';
import { configure } from '../../../db/disputes/settings.js';
import { ROLES } from '../../../domain/dispute/people.js';
import { isEmailAddress } from '../../../domain/text.js';
import { choice, id, line, optional, withDefault } from '../../http/fields.js';
import { category, configFields } from '../../offer-hub/fields.js';
import { type Page, page } from '../page.js';

const neutral = z.object({ role: choice(ROLES), address: id });
const nothing = z.object({});

const categories = z
  .string()
  .transform((list) => list.split(/[,;]/).filter((each) => each.trim() !== ''))
  .pipe(z.array(category as z.ZodType<string, string>).max(20));

export const adminActions = [
  action('pause', nothing, (db, _form, occasion) => pause(db, occasion)),
  action('unpause', nothing, (db, _form, occasion) => unpause(db, occasion)),
  action('reset', nothing, (db, _form, occasion) => resetCircuitBreaker(db, occasion)),
  action('settings', z.object(configFields).partial(), configure, '?saved=true'),
  action('neutrals/remove', neutral, (db, { role, address }, occasion) =>
    removeNeutral(db, role, address, occasion),
  ),
  action(
    'neutrals',
    neutral.extend({ name: optional(line()), categories: withDefault(categories, []) }),
    async (db, { role, address: typed, name, categories }, occasion) => {
      const address = isEmailAddress(typed) ? (await ensureNamedAccount(db, typed)).id : typed;
      await addNeutral(db, { role, address, name, categories }, occasion);
    },
  ),
];

function action<Form>(
  segment: string,
  schema: z.ZodType<Form>,
  act: (db: Database, form: Form, occasion: Occasion) => Promise<unknown>,
  query = '',
): Page {
  return page({
    method: 'POST',
    path: `/admin/disputes/${segment}`,
    audience: 'admin',
    form: schema,
    async handle({ form, actor, at }, { db }) {
      await act(db, form, { actor, at });
      return { redirect: `/admin/disputes${query}` };
    },
  });
}
