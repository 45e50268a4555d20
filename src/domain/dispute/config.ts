import { type Amount, PLATFORM } from '../ledger/ledger.js';
import type { Refusal } from '../refusal.js';
import { DAY, HOUR } from '../time.js';
import { disputeFault } from './faults.js';

export const LONGEST_TIMEOUT = 30 * DAY;

/** The admins' settings for disputes and escrows. They are stored, sent and shown under these names. */
export interface Config {
  /** Seconds from a dispute's opening to its deadline. */
  default_timeout: number;
  /** The fewest seconds that a dispute's or an escrow's timeout may have. */
  min_timeout: number;
  mediation_timeout_hours: number;
  /** These three are kept for clients of the contract, and change nothing. */
  default_timeout_hours: number;
  arbitration_timeout_hours: number;
  escrow_contract: string | null;
  max_evidence_per_dispute: number;
  fee_manager: string;
  mediation_fee_bps: number;
  arbitration_fee_bps: number;
  escrow_fee_bps: number;
  timeout_penalty_bps: number;
  evidence_fee: Amount;
  /** A dispute over more than this is arbitrated by a panel of three. */
  panel_threshold: Amount | null;
  rate_limit_calls: number;
  rate_limit_window_hours: number;
}

export const DEFAULT_CONFIG: Config = {
  default_timeout: DAY,
  min_timeout: HOUR,
  mediation_timeout_hours: 72,
  default_timeout_hours: 168,
  arbitration_timeout_hours: 168,
  escrow_contract: null,
  max_evidence_per_dispute: 10,
  fee_manager: PLATFORM,
  mediation_fee_bps: 500,
  arbitration_fee_bps: 300,
  escrow_fee_bps: 250,
  timeout_penalty_bps: 0,
  evidence_fee: '0',
  panel_threshold: null,
  rate_limit_calls: 3,
  rate_limit_window_hours: 24,
};

/** `timeoutField` is the name under which the request gave `default_timeout`. */
export function amendConfig(
  config: Config,
  changes: Partial<Config>,
  timeoutField: string,
): Config | Refusal {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  const amended: Config = { ...config, ...Object.fromEntries(given) };

  const timeout = changes.default_timeout ?? Math.max(config.default_timeout, amended.min_timeout);
  if (timeout < amended.min_timeout || timeout > LONGEST_TIMEOUT) {
    const message = `${timeoutField} must be ${amended.min_timeout} to ${LONGEST_TIMEOUT} seconds.`;
    return disputeFault('InvalidTimeout', message, timeoutField);
  }
  return { ...amended, default_timeout: timeout };
}
