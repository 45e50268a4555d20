import type { JSX } from 'preact';
import { z } from 'zod';
import { findAttestation, recordAttestation, withdrawAttestation } from '../../../db/deals/attestations.js';
import { hashOfTemplate } from '../../../db/deals/frozen-templates.js';
import type { Attestation } from '../../../domain/deal/contract.js';
import type { ContractTemplate } from '../../../domain/deal/wording.js';
import { Refused, refuse } from '../../../domain/refusal.js';
import { premiumTemplates } from '../../dealroom/catalogue.js';
import { flag, id, line, withDefault } from '../../http/fields.js';
import { page } from '../page.js';
import { Badge, Field } from '../parts.js';
import { CUSTOMERS, readPremiumTemplate } from './customers.js';

const path = `${CUSTOMERS}/attestations`;
const USUAL_STATEMENT = 'Reviewed pursuant to UETA § 14 and E-SIGN Act';

const list = page({
  method: 'GET',
  path,
  audience: 'admin',
  async handle(_request, services) {
    const forms = premiumTemplates(services).map(async (template) => (
      <Review
        template={template}
        attestation={await findAttestation(services.db, hashOfTemplate(template))}
      />
    ));

    return {
      title: 'Attorney attestations',
      styles: ['customers.css'],
      body: (
        <div class="stack">
          <h1>Attorney attestations</h1>
          <p class="muted">
            Pacta’s templates are model-written. If an attorney has reviewed a premium one, record it here,
            and contracts agreed on that text will say so. The record lapses when the text changes.
          </p>
          {await Promise.all(forms)}
        </div>
      ),
    };
  },
});

const record = page({
  method: 'POST',
  path,
  audience: 'admin',
  form: z.object({
    contractType: line(),
    templateHash: id,
    name: line(),
    barNumber: line(100),
    statement: line(1000),
    confirmation: withDefault(flag, false).refine(
      Boolean,
      'must be ticked: only a real review may be recorded',
    ),
  }),
  async handle({ account, form, at }, services) {
    const template = readPremiumTemplate(services, form.contractType);
    if (form.templateHash !== hashOfTemplate(template)) {
      const message = 'The template’s text has changed since this form was shown. Load the page again.';
      throw new Refused(refuse('conflict', 'template_changed', message));
    }

    const { name, barNumber, statement } = form;
    await recordAttestation(services.db, template, {
      name,
      barNumber,
      statement,
      recordedBy: account.id,
      recordedAt: at,
    });
    return { redirect: path };
  },
});

const withdraw = page({
  method: 'POST',
  path: `${path}/withdraw`,
  audience: 'admin',
  form: z.object({ templateHash: id }),
  async handle({ form }, { db }) {
    await withdrawAttestation(db, form.templateHash);
    return { redirect: path };
  },
});

export const attestationPages = [list, record, withdraw];

function Review({
  template,
  attestation,
}: {
  template: ContractTemplate;
  attestation: Attestation | undefined;
}): JSX.Element {
  const { contractType, displayName, version } = template;

  return (
    <form method="post" action={path} class="card stack" aria-label={displayName}>
      <div class="row spread">
        <h2>
          {displayName}, version {version}
        </h2>
        {attestation ? <Badge tone="good">Reviewed</Badge> : <Badge>Not reviewed</Badge>}
      </div>
      <input type="hidden" name="contractType" value={contractType} />
      <input type="hidden" name="templateHash" value={hashOfTemplate(template)} />
      <div class="fields">
        <Field label="Attorney’s name">
          <input name="name" value={attestation?.name} required maxLength={200} />
        </Field>
        <Field label="Bar number">
          <input name="barNumber" value={attestation?.barNumber} required maxLength={100} />
        </Field>
      </div>
      <Field label="Statement">
        <input name="statement" value={attestation?.statement ?? USUAL_STATEMENT} required maxLength={1000} />
      </Field>
      <label class="choice">
        <input type="checkbox" name="confirmation" required />
        This attorney has reviewed this version, and agrees to be named.
      </label>
      <div class="row">
        <button type="submit">Record the review</button>
        {attestation && (
          <button type="submit" class="danger" formAction={`${path}/withdraw`} formNoValidate>
            Withdraw it
          </button>
        )}
      </div>
    </form>
  );
}
