import { listOf } from '../text.js';
import { type Division, type Mediation, nameOf } from './mediation.js';
import { spellSum } from './money.js';

export function totalOf({ shares }: Pick<Division, 'shares'>): number {
  return Object.values(shares).reduce<number>((total, units = 0) => total + units, 0);
}

/** Why the shares cannot divide the session's stake, if it has one. */
export function faultOfDivision({ stake }: Mediation, division: Division): string | undefined {
  if (!stake || totalOf(division) === stake.units) return undefined;
  return `must add up to the stake of ${spellSum(stake)}, not ${spellSum({ ...stake, units: totalOf(division) })}`;
}

export function spellDivision(session: Mediation, division: Division): string {
  const shares = Object.entries(division.shares).sort();
  const parts = shares.map(
    ([role, units = 0]) => `${nameOf(session, role)} receives ${spellSum({ ...division, units })}`,
  );
  return `${listOf(parts)}.`;
}

/** What overlapping sealed offers have fixed. No draft and no ruling can change it. */
export function settledDivision({ sealedOffers: offers, stake }: Mediation): Division | null {
  if (!offers || offers.settledUnits === null) return null;

  const { currency, decimals, payer, receiver, settledUnits } = offers;
  const rest = stake ? { [payer]: stake.units - settledUnits } : {};
  return { currency, decimals, shares: { [receiver]: settledUnits, ...rest } };
}
