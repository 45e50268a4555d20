/** The fields that both APIs and the Create page share. */
import { z } from 'zod';
import { LARGEST_PDF_BYTES } from '../../documents/pdf/upload-limits.js';
import { SIGNATURE_FONTS } from '../../documents/tree.js';
import { SIGNATURE_TYPES, SIGNING_ORDERS } from '../../domain/envelope/envelope.js';
import { LANGUAGES } from '../../domain/envelope/languages.js';
import {
  choice,
  emailAddress,
  instant,
  line,
  numeric,
  optional,
  prose,
  wholeNumber,
  withDefault,
} from '../http/fields.js';

// Room for the largest file in base64, and for what the escapes of JSON or of a form add to it.
export const MOST_DOCUMENT_BYTES = 1.5 * LARGEST_PDF_BYTES;
export const MOST_SIGNATURE_BYTES = 5 * 1024 * 1024;

const MOST_SIGNERS = 50;
const MOST_FIELDS_FOR_A_SIGNER = 50;

/** Clients send an id, a version or a sum as a number as readily as in quotes. */
const asText = (value: unknown): unknown => (typeof value === 'number' ? String(value) : value);

export const label = z.preprocess(asText, line(100));
export const reason = prose(1000);

/** A region is dropped, so `pt-BR` and `de_DE` are understood. */
export const language = z.preprocess(
  (tag) => (typeof tag === 'string' ? tag.replace(/[-_].*/, '') : tag),
  choice(LANGUAGES),
);

export const templateVariables = withDefault(
  z
    .record(z.string().max(100), optional(z.preprocess(asText, z.string().max(10_000))))
    .refine((values) => Object.keys(values).length <= 200, 'must have at most 200 entries'),
  {},
);

/** With or without the head of a data URL, and broken into lines or not. */
export const base64File = z.string().transform((text, context) => {
  const digits = text.replace(/^\s*data:[^,]{0,200},/i, '').replace(/\s+/g, '');
  if (digits === '' || /[^\w+/=-]/.test(digits)) context.addIssue('must be the file’s bytes in base64');
  return Buffer.from(digits, 'base64');
});

/** Either `content` or `document`. A `path`, which CanUSign's own client accepts, is never read. */
export const paperFields = {
  content: optional(z.string()),
  document: optional(z.object({ pdf: base64File })),
};

export const percentage = numeric(z.number().min(0).max(100));
export const pageNumber = withDefault(wholeNumber(1, 100_000), 1);
export const boxSize = {
  width: withDefault(numeric(z.number().min(1).max(100)), 28),
  height: withDefault(numeric(z.number().min(1).max(100)), 7),
};

/** Who is mailed, in which order and how often. */
export const invitationFields = {
  signers: z
    .array(
      z.object({
        id: optional(label),
        name: line(),
        email: emailAddress,
        role: optional(line(100)),
        fields: optional(
          z
            .array(z.object({ page: pageNumber, x: percentage, y: percentage, ...boxSize }))
            .max(MOST_FIELDS_FOR_A_SIGNER),
        ),
      }),
    )
    .min(1)
    .max(MOST_SIGNERS),
  signingOrder: optional(choice(SIGNING_ORDERS)),
  language: optional(language),
  message: optional(prose(2000)),
  reminderDays: optional(wholeNumber(0, 365)),
};

export const signatureFields = {
  signatureData: z.string().trim().min(1),
  signatureType: withDefault(choice(SIGNATURE_TYPES), 'typed'),
  signatureFont: optional(choice(SIGNATURE_FONTS)),
  consentVersion: label,
  consentedAt: optional(instant),
};
