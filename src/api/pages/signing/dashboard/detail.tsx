import type { ComponentChildren, JSX } from 'preact';
import type { Account } from '../../../../domain/accounts.js';
import type { AuditEvent } from '../../../../domain/audit.js';
import { awaitedSigners, type Envelope, isOpen, type Signer } from '../../../../domain/envelope/envelope.js';
import { Badge, Copyable, Field, Notice, Time } from '../../parts.js';
import { PostButton } from '../post-button.js';
import { ownTurn, StatusBadge } from './list.js';

interface Parties {
  envelope: Envelope;
  account: Account;
}

interface DetailProps extends Parties {
  paper: ComponentChildren;
  news: ComponentChildren;
  matter: ComponentChildren;
  events: AuditEvent[];
  publicUrl: string;
  closePath: string;
}

export function Detail(props: DetailProps): JSX.Element {
  const { envelope, account, paper, news, matter, events, publicUrl, closePath } = props;
  const { title, status, sender, expiresAt, ending, sharedToken } = envelope;

  return (
    <dialog open aria-labelledby="detail-title">
      <div class="stack">
        <div class="detail-head">
          <h2 id="detail-title" dir="auto">
            {title}
          </h2>
          <a class="button quiet small" href={closePath} data-close>
            Close
          </a>
        </div>
        <p class="muted">
          <StatusBadge status={status} /> From <bdi>{sender.name}</bdi>
          {isOpen(envelope) && expiresAt && (
            <>
              , open until <Time at={expiresAt} />
            </>
          )}
        </p>
        {news}
        {ending?.reason && <Notice>Reason: {ending.reason}</Notice>}
        <Actions envelope={envelope} account={account} />
        {matter}
        {sharedToken && isOpen(envelope) && (
          <Copyable label="The link for all parties" text={`${publicUrl}/sign/${sharedToken}`} />
        )}

        <h3>Signers</h3>
        <ul class="parties">
          {envelope.signers.map((signer) => (
            <SignerState envelope={envelope} account={account} signer={signer} />
          ))}
        </ul>

        {paper && <h3>Document</h3>}
        {paper && (
          // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, which a keyboard can do only with the focus.
          <section class="detail-paper" aria-label="Document" tabIndex={0}>
            {paper}
          </section>
        )}

        <h3>Audit trail</h3>
        <ol class="trail">{events.map(eventRow)}</ol>
        {sender.accountId === account.id && <Ending envelope={envelope} />}
      </div>
    </dialog>
  );
}

function Actions({ envelope, account }: Parties): JSX.Element {
  const { id, status, documentHash } = envelope;
  const turn = ownTurn(envelope, account);

  return (
    <div class="row">
      {status === 'draft' && (
        <PostButton action={`/dashboard/${id}/send`} look="small">
          Send for signing
        </PostButton>
      )}
      {turn && (
        <a class="button small" href={`/sign/${turn.linkToken}`}>
          Read and sign
        </a>
      )}
      {status === 'completed' && (
        <>
          <a class="button small" href={`/api/v1/envelopes/${id}/pdf?download=1`}>
            Download the signed PDF
          </a>
          <a class="button quiet small" href={`/api/v1/envelopes/${id}/certificate?download=1`}>
            Certificate
          </a>
        </>
      )}
      {status !== 'draft' && !isOpen(envelope) && (
        <a class="button quiet small" href={`/cases/${id}/evidence`}>
          Evidence bundle
        </a>
      )}
      {status !== 'draft' && <PostButton action={`/dashboard/${id}/verify`}>Check integrity</PostButton>}
      {documentHash && <a href={`/verify/${documentHash}`}>Public proof</a>}
    </div>
  );
}

function SignerState({ envelope, account, signer }: Parties & { signer: Signer }): JSX.Element {
  const { id, name, role, email } = signer;
  const mayResend =
    envelope.sender.accountId === account.id && email && awaitedSigners(envelope).includes(signer);

  return (
    <li>
      <div class="row spread">
        <span>
          <bdi>{name}</bdi>{' '}
          <span class="muted">{[role !== name && role, email].filter(Boolean).join(' · ')}</span>
        </span>
        {stateBadge(envelope, signer)}
      </div>
      {mayResend && (
        <details>
          <summary>Resend the link</summary>
          <form method="post" action={`/dashboard/${envelope.id}/resend`} class="stack">
            <input type="hidden" name="signerId" value={id} />
            <Field label={`Address of ${name}`} hint="If you correct it, the old link stops working.">
              <input type="email" name="email" value={email} required />
            </Field>
            <button type="submit" class="quiet">
              Resend
            </button>
          </form>
        </details>
      )}
    </li>
  );
}

function stateBadge(envelope: Envelope, signer: Signer): JSX.Element {
  if (signer.signature) {
    return (
      <Badge tone="good">
        Signed <Time at={signer.signature.signedAt} />
      </Badge>
    );
  }
  if (envelope.ending?.signerId === signer.id) return <Badge tone="bad">Declined</Badge>;
  if (awaitedSigners(envelope).includes(signer))
    return <Badge tone="waiting">{signer.viewedAt ? 'Opened' : 'Waiting'}</Badge>;
  return <Badge>{isOpen(envelope) ? 'Signs later' : 'Not signed'}</Badge>;
}

function eventRow({ type, at, actor, data }: AuditEvent): JSX.Element {
  const action = type.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  const channel = typeof data.channel === 'string' && data.channel.replace('-', ' ');

  return (
    <li>
      <strong>{action}</strong> {typeof data.signerName === 'string' && <bdi>{data.signerName}</bdi>}
      <p class="muted">
        <Time at={at} /> · <bdi>{actor.name}</bdi>
        {[channel, actor.ipAddress, actor.userAgent].filter(Boolean).map((fact) => ` · ${fact}`)}
      </p>
    </li>
  );
}

/** Folded away, since neither can be undone. */
function Ending({ envelope }: Pick<Parties, 'envelope'>): JSX.Element | null {
  if (envelope.status === 'completed') return null;

  return isOpen(envelope) ? (
    <details>
      <summary>Void this document</summary>
      <form method="post" action={`/dashboard/${envelope.id}/void`} class="stack">
        <Field label="Reason (optional)" hint="The signers are told, and can no longer sign.">
          <input name="reason" maxLength={1000} />
        </Field>
        <button type="submit" class="danger">
          Void
        </button>
      </form>
    </details>
  ) : (
    <details>
      <summary>Delete this document</summary>
      <PostButton action={`/dashboard/${envelope.id}/delete`} look="danger">
        Delete for everyone
      </PostButton>
    </details>
  );
}
