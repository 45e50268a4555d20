import type { JSX } from 'preact';
import type { DealOutline } from '../../../domain/deal/deal.js';
import type { PartyRole } from '../../../domain/deal/settlement.js';
import { wholeNumber, withDefault } from '../../http/fields.js';
import { Badge, type Tone } from '../parts.js';

export const PAGE_SIZE = 50;

export const pageNumber = withDefault(wholeNumber(1, 1_000_000), 1);

const STATUSES: Record<DealOutline['status'], { words: string; tone: Tone }> = {
  PENDING_RESPONDENT: { words: 'Awaiting the respondent', tone: 'waiting' },
  SUGGESTED: { words: 'Suggested', tone: 'waiting' },
  AGREED: { words: 'Agreed', tone: 'good' },
  FAILED: { words: 'Failed', tone: 'bad' },
};

export function Status({ deal }: { deal: DealOutline }): JSX.Element {
  const { words, tone } = STATUSES[deal.status];
  return <Badge tone={tone}>{words}</Badge>;
}

export function companyOf(deal: DealOutline, role: PartyRole): string {
  return deal[role]?.company ?? deal.invited.company ?? 'Nobody yet';
}

/** One row more than a page shows, which tells whether another page follows. */
export function rowsOfPage(page: number): { limit: number; offset: number } {
  return { limit: PAGE_SIZE + 1, offset: (page - 1) * PAGE_SIZE };
}

export function Pager({
  page,
  rows,
  query = {},
}: {
  page: number;
  rows: unknown[];
  query?: Record<string, string>;
}): JSX.Element | null {
  const hasOlder = rows.length > PAGE_SIZE;
  if (page === 1 && !hasOlder) return null;

  const linkTo = (other: number): string => `?${new URLSearchParams({ ...query, page: String(other) })}`;
  return (
    <nav class="row" aria-label="Pages">
      {page > 1 && <a href={linkTo(page - 1)}>Newer</a>}
      {hasOlder && <a href={linkTo(page + 1)}>Older</a>}
    </nav>
  );
}
