import { z } from 'zod';
import type { Envelope } from '../../domain/envelope/envelope.js';

export const proofFields = {
  documentHash: z.string().nullable(),
  pdfUrl: z.string().nullable(),
  certificateUrl: z.string().nullable(),
  verifyUrl: z.string().nullable(),
};

export function presentProof(
  { id, status, documentHash }: Envelope,
  publicUrl: string,
): z.input<z.ZodObject<typeof proofFields>> {
  const link = (file: string): string | null =>
    status === 'completed' ? `${publicUrl}/api/v1/envelopes/${id}/${file}` : null;

  return {
    documentHash,
    pdfUrl: link('pdf'),
    certificateUrl: link('certificate'),
    verifyUrl: documentHash && `${publicUrl}/verify/${documentHash}`,
  };
}
