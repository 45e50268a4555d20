import type { Letter } from '../letter.js';
import { spellInstant } from '../time.js';
import { DISPUTE_FILES, type Dispute, partiesOf, type Resolution, sittingNow } from './dispute.js';
import { lettersTo, type Person } from './people.js';
import { spellDecider, spellShare } from './wording.js';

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

export function reminders(dispute: Dispute): Letter[] {
  const undecided = sittingNow(dispute).flatMap(({ person, vote }) => (vote ? [] : [person]));

  return lettersTo([...partiesOf(dispute), ...undecided], {
    subject: `Reminder: dispute ${dispute.jobId} is undecided`,
    paragraphs: [timeLeft(dispute)],
    link: linkTo(dispute, 'Open the dispute'),
  });
}

export function awardCopies(dispute: Dispute, { share, decidedBy }: Resolution): Letter[] {
  return lettersTo(partiesOf(dispute), {
    subject: `The award in dispute ${dispute.jobId}`,
    paragraphs: [
      `Outcome: ${spellShare(share)}.`,
      `Decided by: ${spellDecider(decidedBy)}.`,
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

function linkTo({ jobId }: Dispute, label: string): Letter['link'] {
  return { label, path: `/disputes/${jobId}` };
}
