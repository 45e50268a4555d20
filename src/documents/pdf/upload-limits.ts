import { type Refusal, refuse } from '../../domain/refusal.js';

export const LARGEST_PDF_BYTES = 20 * 1024 * 1024;
export const MOST_PDF_PAGES = 500;

const PRINT_AGAIN = 'Print it to a new PDF, and upload that.';

const FAULTS = {
  not_a_pdf: ['invalid', 'is not a PDF.'],
  pdf_encrypted: ['invalid', 'is encrypted or protected by a password. Save a copy without the protection.'],
  pdf_broken: ['invalid', `is damaged or cut short. ${PRINT_AGAIN}`],
  pdf_certified: [
    'invalid',
    'is certified against changes, and signing it would void that. Ask its author for a copy that is not certified.',
  ],
  pdf_dynamic_form: ['invalid', `is a dynamic XFA form, which only Adobe’s readers can show. ${PRINT_AGAIN}`],
  pdf_too_complex: ['too_large', `takes too much time or memory to open. ${PRINT_AGAIN}`],
  pdf_too_large: ['too_large', 'is larger than 20 MB. Compress it or split it up.'],
  pdf_too_many_pages: ['too_large', `has more than ${MOST_PDF_PAGES} pages. Split it up.`],
} as const;

export type PdfFault = keyof typeof FAULTS;

export function refusePdf(fault: PdfFault, field: string): Refusal {
  const [kind, explanation] = FAULTS[fault];
  return refuse(kind, fault, `${field} ${explanation}`, field);
}
