import type { Letter } from '../letter.js';
import type { Instant } from '../time.js';
import { spellInstant } from '../time.js';
import {
  DISPUTE_FILES,
  type Dispute,
  partiesOf,
  progressPathOf,
  type Resolution,
  type Ruling,
  sittingNow,
} from './dispute.js';
import { lettersTo, type Person } from './people.js';
import { spellDecider, spellOutcome, spellShare } from './wording.js';

export function openingNotices(dispute: Dispute): Letter[] {
  const { jobId, initiator, reason } = dispute;

  return lettersTo(
    partiesOf(dispute).filter(({ id }) => id !== initiator.id),
    {
      subject: `Dispute ${jobId} has been opened`,
      paragraphs: [
        `${initiator.name} has opened a dispute with you, for this reason:`,
        reason,
        timeLeft(dispute),
      ],
      link: linkTo(dispute, 'Answer with your evidence'),
    },
  );
}

export function appointments(dispute: Dispute, neutrals: Person[]): Letter[] {
  return lettersTo(neutrals, {
    subject: `Please ${dispute.level === 'Mediation' ? 'mediate' : 'arbitrate'} dispute ${dispute.jobId}`,
    paragraphs: ['This dispute is now before you.', timeLeft(dispute)],
    link: linkTo(dispute, 'Read the evidence and decide'),
  });
}

export function escalationNotices(dispute: Dispute): Letter[] {
  return lettersTo(partiesOf(dispute), {
    subject: `Dispute ${dispute.jobId} has gone to arbitration`,
    paragraphs: [
      'Mediation has ended without a decision. The decision in arbitration is final.',
      timeLeft(dispute),
    ],
    link: linkTo(dispute, 'Open the dispute'),
  });
}

export function sessionInvitations(dispute: Dispute, opener: Person, sessionId: string): Letter[] {
  return lettersTo(
    partiesOf(dispute).filter(({ id }) => id !== opener.id),
    {
      subject: `Settle dispute ${dispute.jobId} in a mediation session`,
      paragraphs: [
        `${opener.name} has opened a mediation session with you. Nothing in it binds you without your consent.`,
        timeLeft(dispute),
      ],
      link: { label: 'Go to the room', path: `/agreement/${sessionId}` },
    },
  );
}

export function appealNotices(dispute: Dispute, { share }: Ruling, until: Instant): Letter[] {
  return lettersTo(partiesOf(dispute), {
    subject: `You can appeal the ruling in dispute ${dispute.jobId}`,
    paragraphs: [
      `The AI model has ruled: ${spellShare(share, dispute)}.`,
      `Either of you can appeal to a person until ${spellInstant(until)}. Otherwise the ruling is then final.`,
    ],
    link: linkTo(dispute, 'Read the ruling'),
  });
}

export function reminders(dispute: Dispute): Letter[] {
  const undecided = sittingNow(dispute).flatMap(({ person, vote }) => (vote ? [] : [person]));

  return lettersTo([...partiesOf(dispute), ...undecided], {
    subject: `Reminder: dispute ${dispute.jobId} is undecided`,
    paragraphs: [timeLeft(dispute)],
    link: linkTo(dispute, 'Open the dispute'),
  });
}

export function awardCopies(dispute: Dispute, resolution: Resolution): Letter[] {
  return lettersTo(partiesOf(dispute), {
    subject: `The award in dispute ${dispute.jobId}`,
    paragraphs: [
      `Outcome: ${spellOutcome(dispute, resolution)}.`,
      `Decided by: ${spellDecider(resolution.decidedBy)}.`,
      'The award is attached, with the reasons. It carries a seal that shows any later change.',
    ],
    link: linkTo(dispute, 'Open the dispute'),
    attachment: { caseId: dispute.id, file: DISPUTE_FILES.award, as: `Award in dispute ${dispute.jobId}` },
  });
}

function timeLeft({ schedule: { escalateAt, deadline } }: Dispute): string {
  const escalation = escalateAt
    ? `If it is undecided on ${spellInstant(escalateAt)}, it goes to arbitration. `
    : '';
  return `${escalation}Without a decision by ${spellInstant(deadline)}, the dispute is split evenly.`;
}

/** A deal's mail may go to an address that cannot sign in as the party, which the page of progress does not need. */
function linkTo(dispute: Dispute, label: string): Letter['link'] {
  return {
    label,
    path: dispute.origin?.kind === 'deal' ? progressPathOf(dispute) : `/disputes/${dispute.jobId}`,
  };
}
