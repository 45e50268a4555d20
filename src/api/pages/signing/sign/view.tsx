import type { JSX } from 'preact';
import type { Database } from '../../../../db/database.js';
import { awaitedSigners, hasExpired, isOpen, isReadable } from '../../../../domain/envelope/envelope.js';
import {
  fillIn,
  LANGUAGES,
  type Language,
  spellInstantIn,
  TEXTS,
} from '../../../../domain/envelope/languages.js';
import type { Instant } from '../../../../domain/time.js';
import type { OpenedLink } from '../../../signing/links.js';
import type { View } from '../../page.js';
import { Badge, Notice } from '../../parts.js';
import { PAPER_STYLES, viewPaper } from '../paper-view.js';
import { type Attempt, SigningForm } from './form.js';

export interface Visit extends OpenedLink {
  language: Language;
  at: Instant;
  /** On a shared link, nothing else tells that this visitor is the one who has just signed. */
  hasJustSigned?: boolean | undefined;
  attempt?: Attempt | undefined;
}

export async function viewSigning(db: Database, visit: Visit): Promise<View> {
  const { token, envelope, signer, language, attempt, at } = visit;
  const words = TEXTS[language].page;
  const path = `/sign/${token}`;

  const awaited = hasExpired(envelope, at) ? [] : awaitedSigners(envelope);
  const maySign = signer ? awaited.includes(signer) : awaited.length > 0 && !visit.hasJustSigned;
  const paper =
    isReadable(envelope) &&
    (await viewPaper(db, envelope, { originalPath: `${path}/original`, language, reader: signer }));

  const body = (
    <div class="stack">
      <header class="stack">
        <h1 dir="auto">{envelope.title}</h1>
        <p class="muted">
          {fillIn(words.sentBy, { sender: envelope.sender.name })}
          {maySign && envelope.expiresAt && (
            <>
              {` · ${words.signUntil} `}
              <LocalTime language={language} at={envelope.expiresAt} />
            </>
          )}
        </p>
      </header>
      {attempt && !maySign && <Notice tone="bad">{words.tooLate}</Notice>}
      {maySign ? <Invitation {...visit} /> : <Outcome {...visit} />}
      {paper}
      {paper && <Parties {...visit} />}
      {maySign && (
        <SigningForm
          words={words}
          path={path}
          query={`?lang=${language}`}
          signer={signer}
          awaited={awaited}
          attempt={attempt}
        />
      )}
      <nav class="row languages" aria-label={words.language}>
        {LANGUAGES.map((other) => (
          <a
            href={`${path}?lang=${other}`}
            lang={other}
            aria-current={other === language ? 'true' : undefined}
          >
            {TEXTS[other].name}
          </a>
        ))}
      </nav>
    </div>
  );

  const status = attempt && (attempt.fault === 'tooLate' ? 409 : 400);
  return {
    title: envelope.title,
    body,
    status,
    language,
    styles: [...PAPER_STYLES, 'sign.css'],
    scripts: ['sign.js'],
  };
}

function Invitation({ envelope, language }: Visit): JSX.Element {
  return (
    <>
      {envelope.message && (
        <p class="notice message" dir="auto">
          {envelope.message}
        </p>
      )}
      <p>
        <a href="#signature">{TEXTS[language].page.goToSigning}</a>
      </p>
    </>
  );
}

/** Why there is nothing to sign. */
function Outcome({ token, envelope, signer, language, at }: Visit): JSX.Element {
  const { page: words, mail } = TEXTS[language];
  const { status, title, sender, signers, ending } = envelope;

  if (status === 'draft') return <Notice tone="waiting">{words.draft}</Notice>;
  if (hasExpired(envelope, at)) return <Notice tone="bad">{fillIn(mail.expired, { title })}</Notice>;
  if (isOpen(envelope)) {
    const isWaiting = signer?.signature === null;
    return (
      <Notice tone={isWaiting ? 'waiting' : 'good'}>{isWaiting ? words.notYourTurn : words.thanks}</Notice>
    );
  }

  if (status === 'completed') {
    return (
      <>
        <Notice tone="good">{fillIn(mail.completed, { title })}</Notice>
        <p class="row">
          <a class="button" href={`/sign/${token}/document`}>
            {words.download}
          </a>
          <a class="button quiet" href={`/sign/${token}/certificate`}>
            {words.certificate}
          </a>
          <a class="button quiet" href={`/sign/${token}/evidence`}>
            {words.evidence}
          </a>
        </p>
      </>
    );
  }

  const name = signers.find(({ id }) => id === ending?.signerId)?.name ?? sender.name;
  return (
    <Notice tone="bad">
      <p>{fillIn(status === 'declined' ? mail.declined : mail.voided, { name, title })}</p>
      {ending?.reason && <p class="message">{fillIn(words.reasonGiven, { reason: ending.reason })}</p>}
    </Notice>
  );
}

function Parties({ envelope, language }: Visit): JSX.Element {
  const words = TEXTS[language].page;

  return (
    <section class="card">
      <h2>{words.signatures}</h2>
      <ul class="parties">
        {envelope.signers.map(({ name, role, signature }) => (
          <li class="row spread">
            <span>
              <bdi>{name}</bdi>
              {role && role !== name && <span class="muted"> · {role}</span>}
            </span>
            <Badge tone={signature ? 'good' : 'plain'}>
              {signature
                ? fillIn(words.signedOn, { date: spellInstantIn(language, signature.signedAt) })
                : words.notSigned}
            </Badge>
          </li>
        ))}
      </ul>
    </section>
  );
}

function LocalTime({ language, at }: { language: Language; at: Instant }): JSX.Element {
  return <time dateTime={at}>{spellInstantIn(language, at)}</time>;
}
