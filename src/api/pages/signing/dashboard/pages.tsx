import type { ComponentChildren, JSX } from 'preact';
import { z } from 'zod';
import { readAuditTrail } from '../../../../db/cases/audit.js';
import type { Database } from '../../../../db/database.js';
import { type EnvelopeFilter, listEnvelopes, readEnvelopeOfParty } from '../../../../db/signing/envelopes.js';
import type { Account } from '../../../../domain/accounts.js';
import { decideDelete, decideVoid } from '../../../../domain/envelope/endings.js';
import { ENVELOPE, type Envelope, isReadable } from '../../../../domain/envelope/envelope.js';
import type { Integrity } from '../../../../domain/envelope/integrity.js';
import { decideSend } from '../../../../domain/envelope/rules.js';
import { Refused } from '../../../../domain/refusal.js';
import { listOf } from '../../../../domain/text.js';
import { choice, emailAddress, flag, idInPath, optional, paging } from '../../../http/fields.js';
import type { Services } from '../../../services.js';
import { checkEnvelope } from '../../../signing/check.js';
import { changeSentEnvelope, RESENDS, resendLink } from '../../../signing/envelopes.js';
import { label, reason } from '../../../signing/fields.js';
import { viewMatterLinks } from '../../matters/links.js';
import { page, type View } from '../../page.js';
import { Notice } from '../../parts.js';
import { downloadOriginal, PAPER_STYLES, viewPaper } from '../paper-view.js';
import { Detail } from './detail.js';
import { Documents, type Listing, ROWS_ON_A_PAGE, TAB_NAMES, type Tab, tabOf } from './list.js';

const place = z.object({ tab: optional(choice(TAB_NAMES)), offset: paging(ROWS_ON_A_PAGE).offset });
const action = { method: 'POST', audience: 'signed-in', params: idInPath } as const;

const list = page({
  method: 'GET',
  path: '/dashboard',
  audience: 'signed-in',
  query: place,
  handle: async ({ account, query }, { db }) => ({
    title: 'Documents',
    styles: ['dashboard.css'],
    body: (
      <Documents
        account={account}
        listing={await readListing(db, account, query.tab ?? 'sent', query.offset)}
      />
    ),
  }),
});

const detail = page({
  method: 'GET',
  path: '/dashboard/:id',
  audience: 'signed-in',
  params: idInPath,
  query: place.extend({ resent: optional(flag) }),
  handle: ({ account, params, query }, services) =>
    viewDetail(services, account, params.id, {
      ...query,
      news: query.resent && <Notice tone="good">The link is on its way.</Notice>,
    }),
});

const original = page({
  method: 'GET',
  path: '/dashboard/:id/original',
  audience: 'signed-in',
  params: idInPath,
  async handle({ account, params }, { db }) {
    const envelope = await readEnvelopeOfParty(db, params.id, account);
    if (!mayRead(envelope, account)) throw new Refused(ENVELOPE.notFound);
    return downloadOriginal(db, envelope);
  },
});

const send = page({
  ...action,
  path: '/dashboard/:id/send',
  async handle(request, { db }) {
    const { id } = await changeSentEnvelope(db, request, request.params.id, (draft) =>
      decideSend(draft, request.at),
    );
    return { redirect: `/dashboard/${id}` };
  },
});

const resend = page({
  ...action,
  path: '/dashboard/:id/resend',
  rateLimit: RESENDS,
  form: z.object({ signerId: label, email: emailAddress }),
  async handle(request, { db }) {
    const { id } = await resendLink(db, request, request.params.id, request.form);
    return { redirect: `/dashboard/${id}?resent=1` };
  },
});

const withdraw = page({
  ...action,
  path: '/dashboard/:id/void',
  form: z.object({ reason: optional(reason) }),
  async handle(request, { db }) {
    const { params, form, at } = request;
    const { id } = await changeSentEnvelope(db, request, params.id, (open) =>
      decideVoid(open, form.reason ?? null, at),
    );
    return { redirect: `/dashboard/${id}` };
  },
});

const remove = page({
  ...action,
  path: '/dashboard/:id/delete',
  async handle(request, { db }) {
    await changeSentEnvelope(db, request, request.params.id, decideDelete);
    return { redirect: '/dashboard' };
  },
});

const verify = page({
  ...action,
  path: '/dashboard/:id/verify',
  async handle({ account, params, actor, at }, services) {
    const { id } = await readEnvelopeOfParty(services.db, params.id, account);
    const integrity = await checkEnvelope(services, id, { actor, at });
    return viewDetail(services, account, id, { offset: 0, news: <Verdict {...integrity} /> });
  },
});

export const dashboardPages = [list, detail, original, send, resend, withdraw, remove, verify];

async function readListing(db: Database, { id, email }: Account, tab: Tab, offset: number): Promise<Listing> {
  const filters: Record<Tab, EnvelopeFilter> = {
    sent: { sentBy: id, statuses: ['draft', 'pending', 'partial'] },
    received: { sentTo: email, statuses: ['pending', 'partial'] },
    finished: { sentBy: id, sentTo: email, statuses: ['completed', 'declined', 'voided', 'expired'] },
  };
  return { tab, offset, ...(await listEnvelopes(db, filters[tab], { limit: ROWS_ON_A_PAGE, offset })) };
}

async function viewDetail(
  { db, settings }: Services,
  account: Account,
  id: string,
  { tab, offset, news }: z.output<typeof place> & { news: ComponentChildren },
): Promise<View> {
  const envelope = await readEnvelopeOfParty(db, id, account);
  const listing = await readListing(db, account, tab ?? tabOf(envelope, account), offset);
  const reading = { originalPath: `/dashboard/${id}/original`, language: 'en' } as const;

  const body = (
    <>
      <Documents account={account} listing={listing} />
      <Detail
        envelope={envelope}
        account={account}
        news={news}
        matter={await viewMatterLinks(db, { kind: 'envelope', id }, account)}
        paper={mayRead(envelope, account) && (await viewPaper(db, envelope, reading))}
        events={(await readAuditTrail(db, id)).events}
        publicUrl={settings.publicUrl}
        closePath={`/dashboard?tab=${listing.tab}&offset=${offset}`}
      />
    </>
  );
  return {
    title: envelope.title,
    body,
    styles: [...PAPER_STYLES, 'dashboard.css'],
    scripts: ['dashboard.js'],
  };
}

function mayRead(envelope: Envelope, account: Account): boolean {
  return envelope.sender.accountId === account.id || isReadable(envelope);
}

function Verdict(integrity: Integrity): JSX.Element {
  if (integrity.isIntact)
    return <Notice tone="good">The document, its signatures and its audit trail are unchanged.</Notice>;

  const changed = [
    !integrity.isContentIntact && 'the content',
    integrity.isDocumentIntact === false && 'the sealed PDF',
    !integrity.isAuditTrailIntact && 'the audit trail',
    !integrity.isRecordIntact && 'the record of title, signers and status',
    ...integrity.signatures.map(({ name, isIntact }) => !isIntact && `the signature of ${name}`),
  ].filter((part) => part !== false);
  return <Notice tone="bad">Changed since it was stored: {listOf(changed)}.</Notice>;
}
