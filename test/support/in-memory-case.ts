import { UNCHANGED } from '../../src/domain/case.js';
import { orThrow } from '../../src/domain/refusal.js';

/** One case kept in memory, to play its real rules under a workflow or by themselves. */
export function inMemoryCase(type, opening) {
  const kept = {
    state: undefined,
    version: 0,
    changes: [],

    get standing() {
      return type.standingOf(kept.state, kept.version);
    },

    get events() {
      return kept.changes.flatMap(({ events }) => events.map((event) => event.type));
    },

    /** Applies a rule's decision, and returns the standing that a signal would carry. */
    apply(decision) {
      if (orThrow(decision) === UNCHANGED) return kept.standing;

      kept.changes.push(decision);
      if (decision.state) {
        // Through JSON, as it would go through Postgres.
        kept.state = JSON.parse(JSON.stringify(decision.state));
        kept.version += 1;
      }
      return kept.standing;
    },

    /** An activity that applies the rule on a workflow's order. */
    activity: (rule) => async (command) =>
      command.version === kept.version ? kept.apply(rule(kept.state, command.at)) : kept.standing,
  };

  kept.apply(opening);
  return kept;
}
