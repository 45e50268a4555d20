import type { JSX } from 'preact';
import { z } from 'zod';
import { readDesk } from '../../../db/disputes/desk.js';
import { readRequester } from '../../../db/disputes/people.js';
import { listContractCases } from '../../../db/disputes/read.js';
import { readBalances } from '../../../db/ledger/read.js';
import type { Dispute } from '../../../domain/dispute/dispute.js';
import type { Requester } from '../../../domain/dispute/people.js';
import { type Escrow, unreleased } from '../../../domain/escrow/escrow.js';
import { obstacleToDispute } from '../../../domain/escrow/holds.js';
import { spellAmount } from '../../../domain/ledger/ledger.js';
import { listOf } from '../../../domain/text.js';
import type { Instant } from '../../../domain/time.js';
import { paging } from '../../http/fields.js';
import { page } from '../page.js';
import { Badge, Copyable, Time } from '../parts.js';
import { DisputeList, PAGE_SIZE, Pager, PauseNotice, Section, STYLES } from './parts.js';

const { offset } = paging(PAGE_SIZE);

export const overviewPage = page({
  method: 'GET',
  path: '/disputes',
  audience: 'signed-in',
  query: z.object({ offset, escrows: offset }),
  async handle({ account, query, at }, { db }) {
    const own = { selection: { involving: account.id }, limit: PAGE_SIZE };
    const disputes = await listContractCases<Dispute>(db, 'dispute', { ...own, offset: query.offset });
    const escrows = await listContractCases<Escrow>(db, 'escrow', { ...own, offset: query.escrows });
    const balances = (await readBalances(db, account.id)).map(({ amount, token }) =>
      spellAmount(amount, token),
    );

    return {
      title: 'Disputes',
      styles: STYLES,
      body: (
        <div class="sections">
          <header class="row spread">
            <h1>Disputes</h1>
            <a class="button" href="/disputes/new">
              Open a dispute
            </a>
          </header>
          <Tabs requester={await readRequester(db, account)} current="/disputes" />
          <PauseNotice desk={await readDesk(db)} />
          <Section title="Your disputes">
            <DisputeList disputes={disputes.cases} empty="You are involved in no dispute." />
            <Pager offset={query.offset} total={disputes.total} />
          </Section>
          {escrows.total > 0 && (
            <Section title="Your escrows">
              {escrows.cases.map((escrow) => (
                <EscrowCard escrow={escrow} accountId={account.id} at={at} />
              ))}
              <Pager offset={query.escrows} total={escrows.total} parameter="escrows" />
            </Section>
          )}
          <Section title="Your account">
            <div class="card stack">
              <p>
                Your balance: <strong>{listOf(balances) || 'nothing yet'}</strong>
              </p>
              <p class="muted">Others name you in an escrow or a dispute by your address.</p>
              <Copyable label="Your address" text={account.id} />
            </div>
          </Section>
        </div>
      ),
    };
  },
});

export const queuePage = page({
  method: 'GET',
  path: '/disputes/queue',
  audience: 'signed-in',
  query: z.object({ offset }),
  async handle({ account, query }, { db }) {
    const requester = await readRequester(db, account);
    const listing = { selection: { before: account.id }, limit: PAGE_SIZE, offset: query.offset };
    const queue = await listContractCases<Dispute>(db, 'dispute', listing);
    const unassigned = requester.roles.includes('moderator')
      ? await listContractCases<Dispute>(db, 'dispute', { ...listing, selection: 'all', statuses: ['Open'] })
      : undefined;

    return {
      title: 'Your queue',
      styles: STYLES,
      body: (
        <div class="sections">
          <h1>Your queue</h1>
          <Tabs requester={requester} current="/disputes/queue" />
          <PauseNotice desk={await readDesk(db)} />
          <Section title="Awaiting your decision">
            <DisputeList disputes={queue.cases} empty="Nothing awaits your decision." />
          </Section>
          {unassigned && (
            <Section title="Awaiting a mediator">
              <DisputeList disputes={unassigned.cases} empty="Every dispute has its neutral." />
            </Section>
          )}
          <Pager offset={query.offset} total={Math.max(queue.total, unassigned?.total ?? 0)} />
        </div>
      ),
    };
  },
});

function Tabs({ requester, current }: { requester: Requester; current: string }): JSX.Element | null {
  if (requester.roles.length === 0) return null;

  return (
    <nav class="tabs" aria-label="Disputes">
      {Object.entries({ '/disputes': 'All of yours', '/disputes/queue': 'Your queue' }).map(
        ([path, label]) => (
          <a href={path} aria-current={path === current ? 'page' : undefined}>
            {label}
          </a>
        ),
      )}
    </nav>
  );
}

function EscrowCard({
  escrow,
  accountId,
  at,
}: {
  escrow: Escrow;
  accountId: string;
  at: Instant;
}): JSX.Element {
  const { id, status, client, freelancer, arbitrator, amount, token, timer } = escrow;
  const isHolding = status === 'Funded' || status === 'Disputed';
  const mayDispute = arbitrator?.id !== accountId && obstacleToDispute(escrow, accountId, at) === undefined;

  return (
    <article class="card stack">
      <div class="row spread">
        <h3>
          From {client.name} to {freelancer.name}
        </h3>
        <Badge tone={status === 'Disputed' ? 'waiting' : 'plain'}>{status}</Badge>
      </div>
      <div class="row spread">
        <p class="muted">
          {isHolding && 'Holds '}
          {spellAmount(isHolding ? unreleased(escrow) : amount, token)}
          {timer && ' · Released by itself on '}
          {timer && <Time at={timer.releaseAt} />}
        </p>
        <div class="row">
          <a href={`/cases/${id}/timeline`}>Timeline</a>
          {mayDispute && (
            <a class="button quiet small" href={`/disputes/new?escrow=${id}`}>
              Dispute this escrow
            </a>
          )}
        </div>
      </div>
    </article>
  );
}
