import { z } from 'zod';
import { readDesk } from '../../../db/disputes/desk.js';
import { readEscrow } from '../../../db/escrows/read.js';
import { unreleased } from '../../../domain/escrow/escrow.js';
import { DEFAULT_TOKEN, spellAmount } from '../../../domain/ledger/ledger.js';
import { choice, id, optional } from '../../http/fields.js';
import { openPlainDispute } from '../../matters/disputes.js';
import { amount, category, measuredText, token } from '../../offer-hub/fields.js';
import { page } from '../page.js';
import { Field } from '../parts.js';
import { Costs, PauseNotice } from './parts.js';

const ask = page({
  method: 'GET',
  path: '/disputes/new',
  audience: 'signed-in',
  query: z.object({ escrow: optional(id) }),
  async handle({ account, query }, { db }) {
    const escrow = query.escrow === undefined ? undefined : await readEscrow(db, query.escrow, account);
    const desk = await readDesk(db);

    return {
      title: 'Open a dispute',
      width: 'narrow',
      body: (
        <>
          <h1>Open a dispute</h1>
          <p class="lead">
            {escrow
              ? `The escrow from ${escrow.client.name} to ${escrow.freelancer.name} holds ` +
                `${spellAmount(unreleased(escrow), escrow.token)}. It stops until the dispute is decided.`
              : 'Without an escrow you get a sealed award, and no money moves.'}
          </p>
          <PauseNotice desk={desk} />
          <form method="post" action="/disputes" class="card stack">
            {escrow ? (
              <input type="hidden" name="escrow" value={escrow.id} />
            ) : (
              <>
                <Field label="Your side">
                  <select name="side">
                    <option value="client">I am the client</option>
                    <option value="freelancer">I am the freelancer</option>
                  </select>
                </Field>
                <Field label="The other party’s address" hint="They find it on their Disputes page.">
                  <input name="other" required />
                </Field>
                <Field label="Currency">
                  <input name="token" value={DEFAULT_TOKEN} required />
                </Field>
              </>
            )}
            <Field label="Amount in dispute" hint="A whole number of the smallest unit, such as cents.">
              <input
                name="amount"
                inputMode="numeric"
                value={escrow && String(unreleased(escrow))}
                required
              />
            </Field>
            <Field label="What went wrong?" hint="In brief. You can add evidence next.">
              <textarea name="reason" rows={4} minLength={10} maxLength={500} required />
            </Field>
            <Field
              label="Category (optional)"
              hint="Such as design or software. It helps to find the right neutral."
            >
              <input name="category" maxLength={50} />
            </Field>
            <Costs config={desk.config} />
            <button type="submit">Open the dispute</button>
          </form>
        </>
      ),
    };
  },
});

const open = page({
  method: 'POST',
  path: '/disputes',
  audience: 'signed-in',
  form: z.object({
    escrow: optional(id),
    side: optional(choice(['client', 'freelancer'])),
    other: optional(id),
    token: optional(token),
    amount,
    reason: measuredText,
    category: optional(category),
  }),
  async handle({ account, form: { escrow, side, other, ...claim }, actor, at }, services) {
    const { jobId } = await openPlainDispute(services, {
      ...claim,
      initiator: account,
      escrowId: escrow,
      clientId: side && (side === 'client' ? account.id : other),
      freelancerId: side && (side === 'client' ? other : account.id),
      isRateLimited: services.settings.rateLimits,
      actor,
      at,
    });
    return { redirect: `/disputes/${jobId}` };
  },
});

export const openingPages = [ask, open];
