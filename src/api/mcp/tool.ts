import { z } from 'zod';
import type { Arguments } from '../agents/arguments.js';
import { choice } from '../http/fields.js';
import { parseInput } from '../http/input.js';

/** A tool is words for an agent, and the routes that do its work. Its schemas are derived from those routes. */
export interface Tool {
  name: string;
  title: string;
  description: string;
  /** `commits` binds the account, moves money or ends something, so a client should ask its user first. */
  effect: 'reads' | 'adds' | 'commits';
  /** It reaches beyond this server: it sends mail, or talks to Stripe. */
  reachesOut?: boolean;
  /** The tool's own names for its routes' fields, such as `{ id: 'dealId' }`. */
  renames?: Record<string, string>;
  runs: Runs;
}

type Runs =
  /** One route, or another one where a certain argument is given. */
  | { route: string; ifGiven?: Record<string, string> }
  /** The route that an argument's value names. */
  | { by: string; routes: Record<string, string>; fallback?: string };

export function routeNamesOf({ runs }: Tool): string[] {
  const names =
    'by' in runs ? Object.values(runs.routes) : [runs.route, ...Object.values(runs.ifGiven ?? {})];
  return [...new Set(names)];
}

/** The route that a call asks for, and the call's arguments under that route's names. */
export function resolveCall(
  { runs, renames = {} }: Tool,
  given: Arguments,
): { routeName: string; fields: Arguments } {
  const renamed = Object.entries(renames).map(([field, name]) => [field, given[name] ?? given[field]]);
  const fields = { ...given, ...Object.fromEntries(renamed) };

  if ('route' in runs) {
    const other = Object.entries(runs.ifGiven ?? {}).find(([name]) => given[name]);
    return { routeName: other?.[1] ?? runs.route, fields };
  }

  const chooser = z.object({ [runs.by]: choice(Object.keys(runs.routes)) });
  const chosen = parseInput(chooser, { [runs.by]: given[runs.by] ?? runs.fallback })[runs.by] as string;
  return { routeName: runs.routes[chosen] as string, fields: { ...fields, [runs.by]: chosen } };
}
