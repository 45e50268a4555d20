/** How an envelope comes to be, is revised as a draft, and is sent. */
import type { CaseFile, Decision, Opening } from '../case.js';
import { chooseExpiry } from '../expiry.js';
import { sha256 } from '../hashing.js';
import { isRefusal, type Refusal, refuse } from '../refusal.js';
import { comparable } from '../text.js';
import type { Instant } from '../time.js';
import { announce } from './announcements.js';
import { awaitedSigners, ENVELOPE_FILES, type Envelope, type Signer } from './envelope.js';
import { termsHashOf } from './integrity.js';
import { invitations } from './letters.js';
import { withRemindersFrom } from './reminders.js';

export const DAYS_TO_SIGN = 30;
// CanUSign's clients expect no expiry at all, but a link that can be guessed must not stay open for ever.
const DAYS_TO_SIGN_BY_SHARED_LINK = 365;
export const DAYS_BETWEEN_REMINDERS = 7;

type Optional<Shape> = { [Key in keyof Shape]?: Shape[Key] | undefined };

export type NewSigner = Pick<Signer, 'id' | 'name'> &
  Optional<Pick<Signer, 'email' | 'linkToken' | 'role' | 'placements'>>;

export interface Paper {
  /** The HTML or the file as it was sent. */
  content: string | Uint8Array;
  /** As JSON: the blocks of a text, or the pages of a PDF. */
  display: string;
  pdfPages?: number | undefined;
}

export interface CreateEnvelope
  extends Pick<Envelope, 'id' | 'title' | 'sender'>,
    Optional<Pick<Envelope, 'message' | 'tags' | 'language' | 'signingOrder' | 'sharedToken' | 'daysToSign'>>,
    Paper {
  signers: NewSigner[];
  expiresAt?: Instant | undefined;
  /** 0 sends no reminders. */
  reminderDays?: number | undefined;
  isDraft?: boolean | undefined;
  at: Instant;
}

export interface Revise extends Optional<Pick<Envelope, 'title' | 'tags' | 'language'>> {
  paper?: Paper | undefined;
  signers?: NewSigner[] | undefined;
  expiresAt?: Instant | undefined;
  at: Instant;
}

export function decideCreate(command: CreateEnvelope): Opening<Envelope> | Refusal {
  const { id, title, sender, at } = command;
  const fault = faultOfExpiry(command.expiresAt, at);
  if (fault) return fault;

  const draft: Envelope = {
    id,
    status: 'draft',
    title,
    message: command.message ?? null,
    tags: command.tags ?? [],
    language: command.language ?? 'en',
    sender,
    ...describePaper(command, 1),
    signers: command.signers.map(unsigned),
    signingOrder: command.signingOrder ?? 'parallel',
    sharedToken: command.sharedToken ?? null,
    createdAt: at,
    expiresAt: command.expiresAt ?? null,
    daysToSign: command.daysToSign ?? (command.sharedToken ? DAYS_TO_SIGN_BY_SHARED_LINK : DAYS_TO_SIGN),
    reminders: { everyDays: command.reminderDays ?? DAYS_BETWEEN_REMINDERS, sent: 0, nextAt: null },
    completedAt: null,
    ending: null,
    documentHash: null,
    owedReports: [],
  };

  const sending = faultOfSigners(draft) ?? (command.isDraft ? undefined : decideSend(draft, at));
  if (isRefusal(sending)) return sending;

  const envelope = sending?.state ?? draft;
  const sharedLink = draft.sharedToken === null ? [] : [{ token: draft.sharedToken, holder: 'everyone' }];
  return {
    state: envelope,
    events: [{ type: 'envelopeCreated', data: termsOf(envelope) }],
    tokens: [...sharedLink, ...(sending?.tokens ?? [])],
    files: filesOf(command, envelope),
    letters: sending?.letters ?? [],
    announcements: announce(envelope, 'created'),
  };
}

/** Only a draft changes, so what a signer reads is what every other signer has read. */
export function decideRevise(draft: Envelope, command: Revise): Decision<Envelope> {
  const { paper, signers, expiresAt, at } = command;
  const fault = faultOfDraft(draft) ?? faultOfExpiry(expiresAt, at);
  if (fault) return fault;

  const revised: Envelope = {
    ...draft,
    title: command.title ?? draft.title,
    tags: command.tags ?? draft.tags,
    language: command.language ?? draft.language,
    ...(paper && describePaper(paper, draft.revision + 1)),
    signers: signers?.map(unsigned) ?? draft.signers,
    expiresAt: expiresAt ?? draft.expiresAt,
  };
  const misfit = faultOfSigners(revised);
  if (misfit) return misfit;

  return {
    state: revised,
    events: [{ type: 'draftRevised', data: termsOf(revised) }],
    files: paper ? filesOf(paper, revised) : [],
  };
}

export function decideSend(draft: Envelope, at: Instant): Opening<Envelope> | Refusal {
  const expiresAt = faultOfDraft(draft) ?? chooseExpiry(draft.expiresAt ?? undefined, at, draft.daysToSign);
  if (isRefusal(expiresAt)) return expiresAt;

  const sent = withRemindersFrom({ ...draft, status: 'pending', expiresAt }, at);
  return {
    state: sent,
    events: [{ type: 'envelopeSent', data: termsOf(sent) }],
    tokens: sent.signers.flatMap(({ id, linkToken }) =>
      linkToken ? [{ token: linkToken, holder: id }] : [],
    ),
    letters: invitations(sent, awaitedSigners(sent)),
  };
}

function faultOfDraft({ status }: Envelope): Refusal | undefined {
  if (status === 'draft') return undefined;
  return refuse('conflict', 'not_a_draft', 'Only a draft can be changed or sent, and this has been sent.');
}

function faultOfExpiry(wanted: Instant | undefined, at: Instant): Refusal | undefined {
  const expiry = chooseExpiry(wanted, at, DAYS_TO_SIGN);
  return isRefusal(expiry) ? expiry : undefined;
}

function faultOfSigners({ signers, pdfPages, sharedToken }: Envelope): Refusal | undefined {
  for (const [index, signer] of signers.entries()) {
    if (signers.findIndex(({ id }) => id === signer.id) < index) {
      const field = `signers[${index}].id`;
      return refuse('invalid', 'repeated_signer', `${field} is already the id of another signer.`, field);
    }

    const astray = signer.placements.findIndex(({ page }) => pdfPages !== null && page > pdfPages);
    if (astray >= 0) {
      const field = sharedToken
        ? `signatureFields[${index}].page`
        : `signers[${index}].fields[${astray}].page`;
      return refuse(
        'invalid',
        'no_such_page',
        `${field} must be at most ${pdfPages}, the PDF’s last page.`,
        field,
      );
    }
  }
  return undefined;
}

function unsigned({ id, name, role, email, linkToken, placements }: NewSigner): Signer {
  return {
    id,
    name,
    role: role ?? null,
    email: email ?? null,
    mailbox: email ? comparable(email) : null,
    linkToken: linkToken ?? null,
    copyTo: null,
    placements: placements ?? [],
    viewedAt: null,
    signature: null,
  };
}

function describePaper(
  { content, display, pdfPages }: Paper,
  revision: number,
): Pick<Envelope, 'pdfPages' | 'revision' | 'contentHash' | 'displayHash'> {
  return { pdfPages: pdfPages ?? null, revision, contentHash: sha256(content), displayHash: sha256(display) };
}

function filesOf({ content, display }: Paper, envelope: Envelope): CaseFile[] {
  return [
    { name: ENVELOPE_FILES.contentOf(envelope), bytes: Buffer.from(content) },
    { name: ENVELOPE_FILES.displayOf(envelope), bytes: Buffer.from(display) },
  ];
}

function termsOf(envelope: Envelope): Record<string, unknown> {
  const { status, contentHash, expiresAt } = envelope;
  return { status, contentHash, expiresAt, termsHash: termsHashOf(envelope) };
}
