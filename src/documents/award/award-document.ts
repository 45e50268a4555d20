import { benchOf, type Dispute, type Resolution } from '../../domain/dispute/dispute.js';
import { SHARES } from '../../domain/dispute/payout.js';
import type { Person } from '../../domain/dispute/people.js';
import {
  sidesOf,
  spellDecider,
  spellOutcome,
  spellPayout,
  spellSession,
  spellShare,
} from '../../domain/dispute/wording.js';
import { sha256 } from '../../domain/hashing.js';
import { spellInstant } from '../../domain/time.js';
import { facts, heading, paragraph } from '../evidence/blocks.js';
import type { Block, Document, TableCell } from '../tree.js';

export function awardDocument(dispute: Dispute, resolution: Resolution): Document {
  const { id, jobId, client, freelancer, initiator, origin } = dispute;
  const sides = sidesOf(dispute);
  const [mediator] = benchOf(dispute, 'mediator');

  return {
    title: `Award in dispute ${jobId}`,
    language: 'en',
    footer: `Dispute ${id}`,
    blocks: [
      { type: 'title', text: `Award in dispute ${jobId}`, subtitle: spellOutcome(dispute, resolution) },
      facts({
        [sides.client]: client && identify(client),
        [sides.freelancer]: freelancer && identify(freelancer),
        Opened: `${spellInstant(dispute.openedAt)}, by ${initiator.name}`,
        'Arose from': origin && `The ${origin.kind} ${origin.id}`,
        Escrow: dispute.escrowId,
        Mediator: mediator ? identify(mediator.person) : null,
        Session: dispute.session && `${dispute.session.id}. ${spellSession(dispute.session)}`,
        'Decided by': spellDecider(resolution.decidedBy),
        Decided: spellInstant(resolution.at),
      }),
      heading('The complaint'),
      paragraph(dispute.reason),
      heading('Reasons'),
      paragraph(resolution.reasons || 'No reasons were given.'),
      ...panelVotes(dispute),
      ...payoutBlocks(dispute, resolution),
      ...evidenceBlocks(dispute),
      ...drawBlocks(dispute),
    ],
  };
}

function panelVotes(dispute: Dispute): Block[] {
  if (dispute.terms.arbitratorSeats === 1) return [];

  return benchOf(dispute, 'arbitrator').flatMap(({ person, vote }) => [
    heading(
      `${person.name}: ${vote ? spellShare(SHARES[vote.decision], dispute).toLowerCase() : 'did not vote'}`,
      3,
    ),
    ...(vote?.reasons ? [paragraph(vote.reasons)] : []),
  ]);
}

function payoutBlocks(dispute: Dispute, { payout, share }: Resolution): Block[] {
  if (!payout) return [];

  const row = (label: string, working: string, amount: string, header = false): TableCell[] => [
    { header, blocks: [paragraph(label)] },
    { header, blocks: [paragraph(working)] },
    { header, blocks: [{ type: 'paragraph', content: [{ text: amount }], align: 'right' }] },
  ];
  const steps = spellPayout(dispute, payout, share).map(({ label, working, amount }) =>
    row(label, working, amount),
  );
  const outcome = dispute.escrowId
    ? 'These amounts were paid from the escrow when the dispute was decided.'
    : 'No escrow stands behind this dispute, so Pacta has moved no money.';

  return [
    heading('The payout'),
    { type: 'table', rows: [row('Step', 'Working', `Units of ${dispute.token}`, true), ...steps] },
    {
      type: 'paragraph',
      small: true,
      content: [{ text: `${outcome} A unit is the smallest, such as a cent.` }],
    },
  ];
}

function evidenceBlocks({ evidence, files }: Dispute): Block[] {
  const items = evidence.map(({ submitter, description, attachmentHash, at }): Block[] => {
    const file = files.find(({ cid }) => cid === attachmentHash);
    const attachment = file
      ? `File ${file.name}, ${file.cid}`
      : `Cites ${attachmentHash}, which Pacta does not hold`;
    const source = `${submitter?.name ?? 'Pacta'}, ${spellInstant(at)}${attachmentHash ? `\n${attachment}` : ''}`;

    return [paragraph(description), { type: 'paragraph', small: true, content: [{ text: source }] }];
  });

  return [
    heading('The evidence'),
    items.length > 0 ? { type: 'list', ordered: true, items } : paragraph('None was submitted.'),
  ];
}

function drawBlocks({ seed, draws }: Dispute): Block[] {
  if (draws.length === 0) return [];

  return [
    heading('The draw'),
    paragraph(
      'The SHA-256 of the seed was published when the dispute was opened. A candidate’s ticket is the SHA-256 of ' +
        'the seed, the salt and their address, joined by colons. The lowest tickets were drawn.',
    ),
    facts({ Published: sha256(seed), Seed: seed, Salt: draws[0]?.salt ?? null }),
    ...draws.map(({ candidates, drawn }) =>
      facts({ Candidates: candidates.join('\n'), Drawn: drawn.join('\n') }),
    ),
  ];
}

function identify({ name, id }: Person): string {
  return `${name} (${id})`;
}
