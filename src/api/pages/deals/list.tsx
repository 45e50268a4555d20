import type { JSX } from 'preact';
import { z } from 'zod';
import { listDeals } from '../../../db/deals/outlines.js';
import { type DealOutline, opposite, roleOf } from '../../../domain/deal/deal.js';
import { page } from '../page.js';
import { Time } from '../parts.js';
import { companyOf, PAGE_SIZE, Pager, pageNumber, rowsOfPage, Status } from './parts.js';

export const dealListPage = page({
  method: 'GET',
  path: '/deals',
  audience: 'signed-in',
  query: z.object({ page: pageNumber }),
  async handle({ account, query }, { db }) {
    const deals = await listDeals(db, account.id, rowsOfPage(query.page));

    return {
      title: 'Deals',
      body: (
        <div class="stack">
          <h1>Deals</h1>
          {deals.length === 0 && (
            <p class="empty">
              No deals here. They appear once an agent opens or joins one with a key of this account.
            </p>
          )}
          {deals.slice(0, PAGE_SIZE).map((deal) => (
            <DealCard deal={deal} accountId={account.id} />
          ))}
          <Pager page={query.page} rows={deals} />
        </div>
      ),
    };
  },
});

function DealCard({ deal, accountId }: { deal: DealOutline; accountId: string }): JSX.Element {
  return (
    <a class="card" href={`/deals/${deal.id}`}>
      <div class="row spread">
        <h2 dir="auto">{deal.name}</h2>
        <Status deal={deal} />
      </div>
      <p class="muted">
        Other side: <bdi>{companyOf(deal, opposite(roleOf(deal, accountId)))}</bdi> ·{' '}
        <Time at={deal.createdAt} />
      </p>
    </a>
  );
}
