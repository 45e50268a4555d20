import { z } from 'zod';
import { DEFAULT_TOKEN, LARGEST_AMOUNT } from '../../domain/ledger/ledger.js';
import { comparable, foldToLine } from '../../domain/text.js';
import { prose, wholeNumber, withDefault } from '../http/fields.js';

/** Digits alone: "1,000" and "1.000" mean different sums in different countries, and money is never guessed at. */
const amountText: z.ZodType<string> = z.union([z.string(), z.number()]).transform((typed, context) => {
  const digits = String(typed).trim();
  // JSON has already rounded a number that is too large to be safe.
  const isExact = typeof typed === 'string' || Number.isSafeInteger(typed);

  if (isExact && /^\+?\d{1,60}$/.test(digits) && BigInt(digits) <= LARGEST_AMOUNT)
    return String(BigInt(digits));
  context.addIssue('must be a whole number below 2^127, as text of digits alone: "1050" for $10.50');
  return z.NEVER;
});

export const amount: z.ZodType<bigint> = amountText.transform(BigInt);

export const token: z.ZodType<string> = z
  .string()
  .trim()
  .toUpperCase()
  .regex(/^[A-Z0-9]([A-Z0-9._:-]{0,78}[A-Z0-9])?$/, 'must be a code of letters and digits, such as USD');

export const tokenOrDefault = withDefault(token, DEFAULT_TOKEN);

export const jobId = wholeNumber(1, 2 ** 32 - 1);

/** A number that is no job's passes, and then finds nothing. */
export const jobInPath = z.object({ job_id: wholeNumber(0, 2 ** 32 - 1) });

export const category: z.ZodType<string> = z.string().overwrite(comparable).min(1).max(50);

/** The rules measure it, in bytes. Composed first, so that the same words have the same length on every system. */
export const measuredText: z.ZodType<string> = z
  .string()
  .overwrite((text) => text.normalize('NFC').replace(/\r\n?/g, '\n').trim());

export const reasons = withDefault(prose(10_000), '');

/** Also as IPFS tools print it: `ipfs://Qm…` or `/ipfs/Qm…`. */
export const attachmentHash: z.ZodType<string> = z
  .string()
  .overwrite((text) => foldToLine(text).replace(/^(ipfs:\/\/|\/ipfs\/)/i, ''))
  .min(1)
  .max(200);

/** Without the folders and the invisible characters that could disguise a file's kind. */
export const fileName: z.ZodType<string> = z
  .string()
  .overwrite((text) => foldToLine(text.split(/[/\\]/).at(-1) ?? '').replace(/\p{Cf}/gu, ''))
  .min(1)
  .max(255);

/** The settings that an admin may change, each of which may be left out. */
export const configFields = {
  default_timeout: wholeNumber(1, 2 ** 32 - 1),
  min_timeout: wholeNumber(1, 2_592_000),
  mediation_timeout_hours: wholeNumber(1, 720),
  default_timeout_hours: wholeNumber(1, 720),
  arbitration_timeout_hours: wholeNumber(1, 720),
  escrow_contract: z.string().overwrite(foldToLine).max(200).nullable(),
  max_evidence_per_dispute: wholeNumber(1, 50),
  fee_manager: z.string().trim().toLowerCase().min(1),
  // Two fees can fall on one dispute, and together they cannot be more than all of it.
  mediation_fee_bps: wholeNumber(0, 5000),
  arbitration_fee_bps: wholeNumber(0, 5000),
  escrow_fee_bps: wholeNumber(0, 5000),
  timeout_penalty_bps: wholeNumber(0, 5000),
  evidence_fee: amountText,
  panel_threshold: z.preprocess((value) => (value === '' ? null : value), amountText.nullable()),
  rate_limit_calls: wholeNumber(1, 1_000_000),
  rate_limit_window_hours: wholeNumber(1, 720),
};
