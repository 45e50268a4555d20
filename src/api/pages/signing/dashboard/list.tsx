import type { JSX } from 'preact';
import type { Account } from '../../../../domain/accounts.js';
import {
  awaitedSigners,
  type Envelope,
  type EnvelopeStatus,
  isOpen,
  type Signer,
  signersAt,
} from '../../../../domain/envelope/envelope.js';
import { Badge, Time, type Tone } from '../../parts.js';

export const TAB_NAMES = ['sent', 'received', 'finished'] as const;
export type Tab = (typeof TAB_NAMES)[number];
export const ROWS_ON_A_PAGE = 25;

const TABS: Record<Tab, { label: string; empty: string }> = {
  sent: { label: 'Sent', empty: 'Nothing of yours is waiting for a signature.' },
  received: { label: 'To sign', empty: 'No open document asks for your signature.' },
  finished: {
    label: 'Finished',
    empty: 'Documents arrive here once they are signed, declined, voided or expired.',
  },
};

const STATUSES: Record<EnvelopeStatus, { label: string; tone: Tone }> = {
  draft: { label: 'Draft', tone: 'plain' },
  pending: { label: 'Pending', tone: 'waiting' },
  partial: { label: 'Partly signed', tone: 'waiting' },
  completed: { label: 'Completed', tone: 'good' },
  declined: { label: 'Declined', tone: 'bad' },
  voided: { label: 'Voided', tone: 'plain' },
  expired: { label: 'Expired', tone: 'plain' },
  deleted: { label: 'Deleted', tone: 'plain' },
};

export interface Listing {
  tab: Tab;
  offset: number;
  envelopes: Envelope[];
  total: number;
}

export function tabOf(envelope: Envelope, account: Account): Tab {
  if (!isOpen(envelope) && envelope.status !== 'draft') return 'finished';
  return envelope.sender.accountId === account.id ? 'sent' : 'received';
}

/** The place in which the account may sign now. Its address was proven when it signed in. */
export function ownTurn(envelope: Envelope, { email }: Account): Signer | undefined {
  return signersAt(envelope, email).find((signer) => awaitedSigners(envelope).includes(signer));
}

export function StatusBadge({ status }: Pick<Envelope, 'status'>): JSX.Element {
  return <Badge tone={STATUSES[status].tone}>{STATUSES[status].label}</Badge>;
}

export function Documents({ listing, account }: { listing: Listing; account: Account }): JSX.Element {
  const { tab, offset, envelopes, total } = listing;
  const pageAt = (start: number): string => `/dashboard?tab=${tab}&offset=${Math.max(start, 0)}`;

  return (
    <div class="stack">
      <div class="row spread">
        <h1>Documents</h1>
        <a class="button" href="/create">
          New document
        </a>
      </div>
      <nav class="tabs" aria-label="Documents">
        {TAB_NAMES.map((name) => (
          <a href={`/dashboard?tab=${name}`} aria-current={name === tab ? 'page' : undefined}>
            {TABS[name].label}
          </a>
        ))}
      </nav>

      {envelopes.length === 0 ? (
        <p class="empty">{TABS[tab].empty}</p>
      ) : (
        <ul class="documents card">
          {envelopes.map((envelope) => (
            <Row envelope={envelope} listing={listing} account={account} />
          ))}
        </ul>
      )}

      <p class="row spread">
        {offset > 0 && <a href={pageAt(offset - ROWS_ON_A_PAGE)}>Newer</a>}
        {offset + ROWS_ON_A_PAGE < total && <a href={pageAt(offset + ROWS_ON_A_PAGE)}>Older</a>}
      </p>
    </div>
  );
}

function Row({
  envelope,
  listing,
  account,
}: {
  envelope: Envelope;
  listing: Listing;
  account: Account;
}): JSX.Element {
  const { id, title, status, signers, createdAt } = envelope;
  const signed = signers.filter(({ signature }) => signature).length;
  const turn = ownTurn(envelope, account);

  return (
    <li class="row spread">
      <div>
        <a href={`/dashboard/${id}?tab=${listing.tab}&offset=${listing.offset}`} dir="auto">
          {title}
        </a>
        <p class="muted">
          {signed} of {signers.length} signed · <Time at={createdAt} />
        </p>
      </div>
      <div class="row">
        {turn && (
          <a class="button small" href={`/sign/${turn.linkToken}`}>
            Read and sign
          </a>
        )}
        <StatusBadge status={status} />
      </div>
    </li>
  );
}
