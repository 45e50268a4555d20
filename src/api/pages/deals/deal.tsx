import type { JSX } from 'preact';
import { readOwnCase } from '../../../db/cases/read.js';
import { readFrozenTemplate } from '../../../db/deals/frozen-templates.js';
import { DEAL, type Deal, roleOf } from '../../../domain/deal/deal.js';
import type { GoverningLaw } from '../../../domain/deal/template.js';
import { viewTerms } from '../../../domain/deal/view.js';
import type { ContractTemplate } from '../../../domain/deal/wording.js';
import { idInPath } from '../../http/fields.js';
import { viewMatterLinks } from '../matters/links.js';
import { page } from '../page.js';
import { Time } from '../parts.js';
import { companyOf, Status } from './parts.js';
import { Standing } from './standing.js';
import { Terms } from './terms.js';

const LAWS: Record<GoverningLaw, string> = {
  CALIFORNIA: 'California',
  ENGLAND_WALES: 'England and Wales',
  SPAIN: 'Spain',
};

export const dealPage = page({
  method: 'GET',
  path: '/deals/:id',
  audience: 'signed-in',
  params: idInPath,
  async handle({ account, params }, { db }) {
    const deal = await readOwnCase(db, DEAL, params.id, account.id);
    const template = await readFrozenTemplate(db, deal.templateHash);
    const viewer = roleOf(deal, account.id);
    const hasTerms = deal.status === 'SUGGESTED' || deal.status === 'AGREED';

    return {
      title: deal.name,
      styles: ['deal.css'],
      body: (
        <div class="stack">
          <div class="row spread">
            <h1 dir="auto">{deal.name}</h1>
            <Status deal={deal} />
          </div>
          <Facts deal={deal} template={template} />
          <Standing deal={deal} template={template} viewer={viewer} />
          {await viewMatterLinks(db, { kind: 'deal', id: deal.id }, account)}
          {hasTerms && <Terms terms={viewTerms(deal, template, viewer)} viewer={viewer} />}
        </div>
      ),
    };
  },
});

function Facts({ deal, template }: { deal: Deal; template: ContractTemplate }): JSX.Element {
  const filled = template.parameters.filter(({ name }) => Object.hasOwn(deal.parameters, name));
  const facts = [
    ['Contract', template.displayName],
    ['Initiator', companyOf(deal, 'initiator')],
    ['Respondent', companyOf(deal, 'respondent')],
    ['Governing law', LAWS[deal.governingLaw]],
    ...filled.map(({ name, label }) => [label, deal.parameters[name]]),
  ];

  return (
    <dl class="card facts deal-facts">
      {facts.map(([label, value]) => (
        <>
          <dt>{label}</dt>
          <dd>
            <bdi>{value}</bdi>
          </dd>
        </>
      ))}
      <dt>Opened</dt>
      <dd>
        <Time at={deal.createdAt} />
      </dd>
    </dl>
  );
}
