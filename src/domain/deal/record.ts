/** How a deal came about, for a neutral to read. It holds what both parties saw, and nothing of their playbooks. */
import type { AuditEvent } from '../audit.js';
import { foldToLine } from '../text.js';
import type { Deal, Proposal } from './deal.js';
import type { Selection } from './engine/utility.js';
import type { Template } from './template.js';

export function negotiationRecord(deal: Deal, template: Template, events: AuditEvent[]): string {
  const spell = ({ clauseId, optionCode }: Selection): string => {
    const clause = template.clauses.find((each) => each.clauseId === clauseId);
    const option = clause?.options.find(({ code }) => code === optionCode);
    return `${clause?.title ?? clauseId}: ${option?.label ?? optionCode}`;
  };

  const detailsOf = ({ data }: AuditEvent): string[] => [
    ...((data.clauses ?? []) as Selection[]).map(spell),
    ...((data.proposals ?? []) as Proposal[]).map(
      (each) =>
        `${spell(each)}${each.applied ? '' : ' (not applied)'}${each.rationale ? `. “${each.rationale}”` : ''}`,
    ),
    ...(typeof data.reason === 'string' ? [data.reason] : []),
  ];

  // Each text is folded into its line, so that no party's words can pass for an event.
  const lines = [
    `Negotiation record of “${deal.name}”`,
    `Deal ${deal.id}, ${deal.contractType} under the law of ${deal.governingLaw}, ${deal.status}`,
    `Initiator: ${deal.initiator.company}`,
    `Respondent: ${deal.respondent?.company}`,
    ...Object.entries(deal.parameters).map(([name, value]) => `${name}: ${foldToLine(value)}`),
    ...events.flatMap((event) => [
      '',
      `${event.at}  ${event.type}, by ${event.actor.name}`,
      ...detailsOf(event).map((detail) => `  - ${foldToLine(detail)}`),
    ]),
    '',
    `The deal’s audit chain ends in ${events.at(-1)?.hash}.`,
  ];
  return `${lines.join('\n')}\n`;
}
