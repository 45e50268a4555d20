import type { Letter } from '../letter.js';
import { type Instant, spellInstant } from '../time.js';
import { type Mediation, type Party, RECORD_PDF } from './mediation.js';

export function reminder({ id, title }: Mediation, { name, email }: Party, until: Instant): Letter[] {
  if (!email) return [];

  const paragraphs = [
    `Hello ${name},`,
    `It is your turn in the mediation “${title}”. The floor passes on at ${spellInstant(until)}.`,
  ];
  return [
    {
      to: { name, email },
      subject: `Your turn: ${title}`,
      paragraphs,
      link: { label: 'Go to the room', path: `/agreement/${id}` },
    },
  ];
}

export function closingLetters({ id, title, parties }: Mediation): Letter[] {
  return parties.flatMap(({ name, email }) => {
    if (!email) return [];

    const paragraphs = [
      `Hello ${name},`,
      `The mediation “${title}” has ended. Its sealed record, with the outcome, is attached.`,
    ];
    return [
      {
        to: { name, email },
        subject: `Ended: ${title}`,
        paragraphs,
        attachment: { caseId: id, file: RECORD_PDF, as: title },
      },
    ];
  });
}

export function referral(
  { title, arbiter }: Mediation,
  email: string,
  token: string,
  until: Instant,
): Letter {
  return {
    to: { name: '', email },
    subject: `Your ruling is needed: ${title}`,
    paragraphs: [
      `You are the referee of the arbiter “${arbiter?.name}”. Its model gave two different answers on the money in “${title}”.`,
      `Please read the conversation and rule by ${spellInstant(until)}. The link is yours alone.`,
    ],
    link: { label: 'Read and rule', path: `/referee/${token}` },
  };
}
