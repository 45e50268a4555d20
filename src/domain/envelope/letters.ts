import type { Letter } from '../letter.js';
import { comparable } from '../text.js';
import { awaitedSigners, ENVELOPE_FILES, type Envelope, type Signer } from './envelope.js';
import { fillIn, spellInstantIn, TEXTS } from './languages.js';

// Encoding adds a third, and many mail servers stop at 10 MB. A larger copy is only linked.
const LARGEST_ATTACHMENT_BYTES = 7 * 1024 * 1024;

type Reader = Letter['to'];

export function invitations(
  envelope: Envelope,
  signers: Signer[],
  kind: 'invitation' | 'reminder' = 'invitation',
): Letter[] {
  const { sender, title, message, language, expiresAt } = envelope;
  const { mail } = TEXTS[language];
  const values = { sender: sender.name, title, date: expiresAt ? spellInstantIn(language, expiresAt) : '' };

  return signers.flatMap(({ name, email, linkToken }) => {
    if (email === null) return [];

    const paragraphs = [
      fillIn(mail[kind], values),
      ...(message ? [fillIn(mail.message, values), ...message.split(/\n+/)] : []),
      fillIn(mail.ownLink, values),
    ];
    const letter = letterTo({ name, email }, envelope, mail[`${kind}Subject`], paragraphs);
    return [{ ...letter, link: { label: mail.readAndSign, path: `/sign/${linkToken}` } }];
  });
}

export function signedCopies(envelope: Envelope, documentBytes: number): Letter[] {
  const { id, title, language, signers } = envelope;
  const { mail } = TEXTS[language];
  const isAttached = documentBytes <= LARGEST_ATTACHMENT_BYTES;
  const paragraphs = [fillIn(mail.completed, { title }), ...(isAttached ? [mail.attached] : [])];

  return readersOf(envelope, signers).map((reader) => ({
    ...letterTo(reader, envelope, mail.completedSubject, paragraphs),
    link: { label: mail.openSigned, path: `/api/v1/envelopes/${id}/pdf` },
    ...(isAttached && { attachment: { caseId: id, file: ENVELOPE_FILES.document, as: title } }),
  }));
}

/** `before` is the envelope while it was open. A signer whose turn never came has not heard of it, and is spared. */
export function endingNotices(
  before: Envelope,
  { how, by, reason }: { how: 'declined' | 'voided' | 'expired'; by: string; reason: string | null },
): Letter[] {
  const { mail, page } = TEXTS[before.language];
  const awaited = awaitedSigners(before);
  const invited = before.signers.filter((signer) => signer.signature || awaited.includes(signer));
  const paragraphs = [
    fillIn(mail[how], { name: by, title: before.title }),
    ...(reason ? [fillIn(page.reasonGiven, { reason })] : []),
  ];

  return readersOf(before, invited).map((reader) =>
    letterTo(reader, before, mail[`${how}Subject`], paragraphs),
  );
}

/** The sender and the signers, with one letter to each address even where a person has two roles. */
function readersOf({ sender }: Envelope, signers: Signer[]): Reader[] {
  const readers = new Map<string, Reader>();

  for (const { name, email } of [
    sender,
    ...signers.map((each) => ({ ...each, email: each.email ?? each.copyTo })),
  ]) {
    if (email) readers.set(comparable(email), { name, email });
  }
  return [...readers.values()];
}

function letterTo(to: Reader, { title, language }: Envelope, subject: string, paragraphs: string[]): Letter {
  return {
    to,
    language,
    subject: fillIn(subject, { title }),
    paragraphs: [fillIn(TEXTS[language].mail.greeting, { name: to.name }), ...paragraphs],
  };
}
