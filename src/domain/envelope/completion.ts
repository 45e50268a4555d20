/** What follows the last signature: the seal, reports to MIR, and later checks. */
import { type Change, type Decision, UNCHANGED } from '../case.js';
import { sha256 } from '../hashing.js';
import { type Refusal, refuse } from '../refusal.js';
import { announce } from './announcements.js';
import { ENVELOPE, ENVELOPE_FILES, type Envelope } from './envelope.js';
import type { Integrity } from './integrity.js';
import { signedCopies } from './letters.js';

/** The first PDFs to arrive are the record. Any others that were made at the same time are dropped. */
export function decideKeepSealed(
  envelope: Envelope,
  pdfs: { document: Uint8Array; certificate: Uint8Array },
  owedReports: string[],
): Decision<Envelope> {
  if (envelope.status !== 'completed' || envelope.documentHash !== null) return UNCHANGED;

  const documentHash = sha256(pdfs.document);
  return {
    state: { ...envelope, documentHash, owedReports },
    events: [
      { type: 'documentSealed', data: { sha256: documentHash, certificateHash: sha256(pdfs.certificate) } },
    ],
    files: [
      { name: ENVELOPE_FILES.document, bytes: pdfs.document, isSealed: true },
      { name: ENVELOPE_FILES.certificate, bytes: pdfs.certificate, isSealed: true },
    ],
    letters: signedCopies(envelope, pdfs.document.length),
  };
}

/** Settles the first report that is owed. The trail does not say whose it was, since the other parties read it. */
export function decideSettleReport(
  envelope: Envelope,
  outcome: 'reputationReported' | 'reputationReportDropped',
): Decision<Envelope> {
  if (envelope.owedReports.length === 0) return UNCHANGED;

  return {
    state: { ...envelope, owedReports: envelope.owedReports.slice(1) },
    events: [{ type: outcome }],
  };
}

export function decideRecordCheck(envelope: Envelope, { isIntact }: Integrity): Change<Envelope> {
  return {
    events: [{ type: isIntact ? 'integrityVerified' : 'integrityCheckFailed' }],
    announcements: isIntact ? announce(envelope, 'verified') : [],
  };
}

export function decideRecordReassertion(assertionId: string): Change<Envelope> {
  return { events: [{ type: 'documentReasserted', data: { assertionId } }] };
}

export function faultOfUnfinished({ status }: Envelope): Refusal | undefined {
  if (status === 'deleted') return ENVELOPE.notFound;
  if (status === 'completed') return undefined;
  return refuse(
    'conflict',
    'not_completed',
    `The PDF is made when everyone has signed. The status is ${status}.`,
  );
}
