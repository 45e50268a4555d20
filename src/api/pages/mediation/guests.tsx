import type { Context } from 'koa';
import type { JSX } from 'preact';
import { insertAccount } from '../../../db/accounts.js';
import type { Database } from '../../../db/database.js';
import { inTransaction } from '../../../db/database.js';
import type { Account } from '../../../domain/accounts.js';
import type { Actor } from '../../../domain/audit.js';
import type { Instant } from '../../../domain/time.js';
import { signIn } from '../../http/browser.js';
import { actorOf } from '../../http/callers.js';
import { requireOpenRegistration } from '../../operations/registration.js';
import type { Services } from '../../services.js';
import { Field } from '../parts.js';

/** A person needs only a name. One who is not signed in gets an account, which this browser then holds. */
export function asPerson<Result>(
  {
    context,
    account,
    name,
    at,
  }: { context: Context; account: Account | undefined; name: string; at: Instant },
  services: Services,
  work: (db: Database, person: Account, actor: Actor) => Promise<Result>,
): Promise<Result> {
  const isInvited = context.path.startsWith('/join/');
  if (!account && !isInvited) requireOpenRegistration(services.settings);
  const isGuest = !services.settings.operations.isRegistrationOpen;

  return inTransaction(services.db, async (db) => {
    const person = account ?? (await insertAccount(db, name, { isGuest }));
    const result = await work(db, { ...person, name }, actorOf(context, person));

    if (!account) await signIn(context, { ...services, db }, person.id, at);
    return result;
  });
}

export function PersonFields({ account }: { account: Account | undefined }): JSX.Element {
  return (
    <>
      <Field label="Your name">
        <input
          name="name"
          autocomplete="name"
          maxLength={100}
          required
          value={account?.name === account?.email ? '' : account?.name}
        />
      </Field>
      <Field
        label="Your e-mail address (optional)"
        hint="For a reminder when it is your turn, and the record at the end."
      >
        <input type="email" name="reminder_email" autocomplete="email" value={account?.email ?? ''} />
      </Field>
    </>
  );
}
