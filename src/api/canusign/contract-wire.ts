import { z } from 'zod';
import { contractStatusOf } from '../../domain/envelope/announcements.js';
import { CHANNELS, type Envelope, SIGNATURE_TYPES } from '../../domain/envelope/envelope.js';
import { fillIn, LANGUAGES, type Language, TEXTS } from '../../domain/envelope/languages.js';
import type { NewSigner } from '../../domain/envelope/rules.js';
import { flag, instant, line, optional, withDefault } from '../http/fields.js';
import { boxSize, pageNumber, percentage } from '../signing/fields.js';
import { presentProof, proofFields } from '../signing/proof-wire.js';

export const CONTRACT_STATUSES = ['draft', 'pending', 'signed', 'declined', 'voided', 'expired'] as const;

const FIELD_LETTERS = 'abcdefghijklmnopqrstuvwxyz';

export const tags = optional(z.array(line(100)).max(50));

export const creationFields = { tags, finalize: withDefault(flag, false), expiresAt: optional(instant) };

export const signatureFieldList = z
  .array(
    z
      .object({
        label: optional(line(100)),
        page: pageNumber,
        x: optional(percentage),
        y: optional(percentage),
        ...boxSize,
      })
      .refine(({ x, y }) => (x === undefined) === (y === undefined), 'must have both x and y, or neither'),
  )
  .max(FIELD_LETTERS.length);

type SignatureField = Partial<z.output<typeof signatureFieldList>[number]>;

export const contract = z.object({
  id: z.string(),
  token: z.string(),
  title: z.string(),
  status: z.enum([...CONTRACT_STATUSES, 'deleted']),
  signUrl: z.string(),
  language: z.enum(LANGUAGES),
  tags: z.array(z.string()),
  signatureFields: z.array(z.object({ id: z.string(), label: z.string(), signed: z.boolean() })),
  signatures: z.array(
    z.object({
      fieldId: z.string(),
      signerName: z.string(),
      signatureType: z.enum(SIGNATURE_TYPES),
      channel: z.enum(CHANNELS),
      signedAt: z.string(),
    }),
  ),
  createdAt: z.string(),
  expiresAt: z.string().nullable(),
  signedAt: z.string().nullable(),
  reason: z.string().nullable().describe('Why it was declined or voided'),
  ...proofFields,
});

export const contractReply = z.object({ success: z.boolean(), contract });

/** One party to each field. Without fields there are two. */
export function partiesOf(fields: SignatureField[] | undefined, language: Language): NewSigner[] {
  const wanted: SignatureField[] = fields?.length ? fields : [{}, {}];

  return wanted.map(({ label, page, x, y, width, height }, index) => {
    const letter = FIELD_LETTERS[index] ?? String(index + 1);
    const role = label ?? fillIn(TEXTS[language].page.party, { letter: letter.toUpperCase() });
    const isPlaced = page && width && height && x !== undefined && y !== undefined;

    return {
      id: `signer_${letter}`,
      name: role,
      role,
      placements: isPlaced ? [{ page, x, y, width, height }] : [],
    };
  });
}

export function answerWith(envelope: Envelope, publicUrl: string): z.input<typeof contractReply> {
  return { success: true, contract: presentContract(envelope, publicUrl) };
}

export function presentContract(envelope: Envelope, publicUrl: string): z.input<typeof contract> {
  const { id, title, language, tags, signers, createdAt, expiresAt } = envelope;
  const token = envelope.sharedToken ?? '';

  return {
    id,
    token,
    title,
    status: contractStatusOf(envelope.status),
    signUrl: `${publicUrl}/sign/${token}`,
    language,
    tags,
    signatureFields: signers.map(({ id, name, role, signature }) => ({
      id,
      label: role ?? name,
      signed: signature !== null,
    })),
    signatures: signers.flatMap(({ id: fieldId, name: signerName, signature }) => {
      if (!signature) return [];
      const { type: signatureType, channel, signedAt } = signature;
      return [{ fieldId, signerName, signatureType, channel, signedAt }];
    }),
    createdAt,
    expiresAt,
    signedAt: envelope.completedAt,
    reason: envelope.ending?.reason ?? null,
    ...presentProof(envelope, publicUrl),
  };
}
