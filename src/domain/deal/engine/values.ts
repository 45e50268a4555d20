import type { StanceEntry } from '../stance.js';
import type { TemplateClause, TemplateOption } from '../template.js';

const HIGHEST_FLEXIBILITY = 5;

/** On a clause without a scale, an option listed as acceptable lies midway between the preferred one and the rest. */
const DISTANCE_OF_ACCEPTABLE = 0.5;

/** What each option of a clause is worth to one side, from 0 to 1, by code. */
export function optionValues(clause: TemplateClause, entry: StanceEntry): Map<string, number> {
  const { values, preferredOptionId } = entry;
  if (values === undefined) return derivedValues(clause, entry);

  // Own properties only: a code such as `constructor` would otherwise find something on every object.
  const stated = new Map(Object.entries(values));
  return new Map(
    clause.options.map(({ code }) => [code, stated.get(code) ?? (code === preferredOptionId ? 1 : 0)]),
  );
}

function derivedValues(clause: TemplateClause, entry: StanceEntry): Map<string, number> {
  const origin = clause.options.find(({ code }) => code === entry.preferredOptionId)?.position ?? null;
  const acceptable = new Set(entry.acceptableOptions);

  function distanceTo({ code, position }: TemplateOption): number {
    if (code === entry.preferredOptionId) return 0;
    if (origin !== null && position !== null) return Math.abs(position - origin);
    return acceptable.has(code) ? DISTANCE_OF_ACCEPTABLE : 1;
  }

  // The fall is a straight line, so the same flexibility on every clause cancels out when the side is scaled
  // to 0..1. A curve would make "flexibility 1 everywhere" a way to devalue every compromise.
  const steepness = (HIGHEST_FLEXIBILITY + 1 - entry.flexibility) / HIGHEST_FLEXIBILITY;
  return new Map(clause.options.map((option) => [option.code, 1 - steepness * distanceTo(option)]));
}
