import type { ContractTerms } from './contract.js';
import type { AgreedDeal } from './deal.js';

/** The PDF, the DOCX and the envelope are all drafted from this, so they cannot differ. */
export function contractTermsOf(deal: AgreedDeal): ContractTerms {
  return {
    dealId: deal.id,
    dealName: deal.name,
    governingLaw: deal.governingLaw,
    language: deal.language,
    parties: { initiator: deal.initiator, respondent: deal.respondent },
    clauses: deal.terms.clauses,
    parameters: deal.parameters,
    agreedAt: deal.resolvedAt,
    attestation: deal.attestation ?? undefined,
  };
}
