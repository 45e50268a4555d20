import type { JSX } from 'preact';
import { z } from 'zod';
import { readDesk } from '../../../db/disputes/desk.js';
import { listOffshoots } from '../../../db/matters/agreements.js';
import type { Signer } from '../../../domain/envelope/envelope.js';
import { type Escrow, unreleased } from '../../../domain/escrow/escrow.js';
import { DEFAULT_TOKEN, spellAmount } from '../../../domain/ledger/ledger.js';
import { originOf, titleOf } from '../../../domain/matter/agreement.js';
import { disputableEscrows, otherSigners, refuseClaimant } from '../../../domain/matter/claim.js';
import { ORIGIN_KINDS } from '../../../domain/matter/origin.js';
import { orThrow } from '../../../domain/refusal.js';
import { choice, id, optional } from '../../http/fields.js';
import { claimFields, disputeAgreement, readAgreement } from '../../matters/disputes.js';
import { token } from '../../offer-hub/fields.js';
import { label } from '../../signing/fields.js';
import { Costs, PauseNotice } from '../disputes/parts.js';
import { page } from '../page.js';
import { Field } from '../parts.js';

const place = {
  path: '/disputes/new/:kind/:id',
  audience: 'signed-in',
  params: z.object({ kind: choice(ORIGIN_KINDS), id }),
} as const;

const ask = page({
  ...place,
  method: 'GET',

  async handle({ account, params }, { db }) {
    const agreement = await readAgreement(db, params, account);
    orThrow(refuseClaimant(agreement, account));

    const desk = await readDesk(db);
    const escrows = disputableEscrows((await listOffshoots(db, originOf(agreement))).escrows, account.id);
    const signers = agreement.deal || escrows.length > 0 ? [] : otherSigners(agreement.envelope, account);

    return {
      title: 'Open a dispute',
      width: 'narrow',
      body: (
        <>
          <h1>
            Dispute <bdi>{titleOf(agreement)}</bdi>
          </h1>
          <p class="lead">
            Pacta puts {agreement.deal ? 'the deal and its negotiation' : 'the signed document'} in evidence.{' '}
            {escrows.length > 0
              ? 'The escrow stops until the dispute is decided.'
              : 'You get a sealed award. Without an escrow, no money moves.'}
          </p>
          <PauseNotice desk={desk} />
          <form method="post" class="card stack">
            <Respondent signers={signers} />
            <Field label="What went wrong?" hint="You can add more evidence next.">
              <textarea name="reason" rows={4} maxLength={10_000} required />
            </Field>
            <Money escrows={escrows} />
            <Costs config={desk.config} />
            <button type="submit">Open the dispute</button>
          </form>
        </>
      ),
    };
  },
});

const open = page({
  ...place,
  method: 'POST',
  form: claimFields.extend({ signerId: optional(label), token: optional(token) }),

  async handle(request, services) {
    const { jobId } = await disputeAgreement(services, request, request.params, request.form);
    return { redirect: `/disputes/${jobId}` };
  },
});

export const claimPages = [ask, open];

function Respondent({ signers }: { signers: Signer[] }): JSX.Element | null {
  if (signers.length === 0) return null;

  return (
    <Field label="The other party">
      <select name="signerId">
        {signers.map(({ id, name }) => (
          <option value={id}>{name}</option>
        ))}
      </select>
    </Field>
  );
}

function Money({ escrows }: { escrows: Escrow[] }): JSX.Element {
  const units = 'A whole number of the smallest unit, such as cents.';

  return (
    <>
      {escrows.length > 0 && (
        <Field label="Escrow">
          <select name="escrowId">
            {escrows.map((escrow) => (
              <option value={escrow.id}>
                {spellAmount(unreleased(escrow), escrow.token)}, for {escrow.freelancer.name}
              </option>
            ))}
          </select>
        </Field>
      )}
      <Field
        label="Amount in dispute (optional)"
        hint={escrows.length > 0 ? `${units} Left empty, it is the whole escrow.` : units}
      >
        <input name="escrowAmount" inputMode="numeric" />
      </Field>
      {escrows.length === 0 && (
        <Field label="Currency">
          <input name="token" value={DEFAULT_TOKEN} />
        </Field>
      )}
    </>
  );
}
