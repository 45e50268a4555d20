/** The evidence that the server puts before a dispute over an agreement. */
import { readAuditTrail } from '../../db/cases/audit.js';
import { readFile } from '../../db/cases/files.js';
import { readFrozenTemplate } from '../../db/deals/frozen-templates.js';
import { isUnreachable } from '../../db/faults.js';
import { contractDocument } from '../../documents/contract/contract-document.js';
import { wordsOf } from '../../documents/evidence/words.js';
import { SERVER } from '../../domain/audit.js';
import { CONTRACT_PDF, type Deal } from '../../domain/deal/deal.js';
import { negotiationRecord } from '../../domain/deal/record.js';
import { contractTermsOf } from '../../domain/deal/terms.js';
import type { Exhibit } from '../../domain/dispute/evidence.js';
import { ENVELOPE_FILES, type Envelope } from '../../domain/envelope/envelope.js';
import type { Agreement } from '../../domain/matter/agreement.js';
import type { Instant } from '../../domain/time.js';
import { sealDeal } from '../../sealing/deal.js';
import { sealEnvelope } from '../../sealing/envelope.js';
import type { Services } from '../services.js';

export async function exhibitsOf(
  services: Services,
  { deal, envelope }: Agreement,
  at: Instant,
): Promise<Exhibit[]> {
  return [
    ...(deal ? await dealExhibits(services, deal, at) : []),
    ...(envelope?.status === 'completed'
      ? await envelopeExhibits(services, envelope, deal === null, at)
      : []),
  ];
}

export function textExhibit(description: string, name: string, text: string): Exhibit {
  return { description, file: { name, bytes: Buffer.from(text) } };
}

async function dealExhibits(services: Services, deal: Deal, at: Instant): Promise<Exhibit[]> {
  const { db } = services;
  const template = await readFrozenTemplate(db, deal.templateHash);
  const contract: Exhibit[] = [];

  if (deal.status === 'AGREED') {
    const words = wordsOf(contractDocument(template, contractTermsOf(deal)).blocks);
    const isSealed = await succeeds(services, sealDeal(services, deal.id, { actor: SERVER, at }));
    const file = isSealed
      ? { name: CONTRACT_PDF, bytes: await readFile(db, deal.id, CONTRACT_PDF), words }
      : { name: 'contract.txt', bytes: Buffer.from(words) };
    contract.push({ description: 'The contract, as it was agreed.', file });
  }

  const record = negotiationRecord(deal, template, (await readAuditTrail(db, deal.id)).events);
  return [...contract, textExhibit('The record of the negotiation.', 'negotiation-record.txt', record)];
}

async function envelopeExhibits(
  services: Services,
  envelope: Envelope,
  needsWords: boolean,
  at: Instant,
): Promise<Exhibit[]> {
  const read = (name: string): Promise<Buffer> => readFile(services.db, envelope.id, name);
  const isText = envelope.pdfPages === null;
  const words =
    isText && needsWords
      ? wordsOf(JSON.parse(String(await read(ENVELOPE_FILES.displayOf(envelope)))))
      : undefined;

  if (!(await succeeds(services, sealEnvelope(services, envelope.id, { actor: SERVER, at })))) {
    const file = {
      name: isText ? 'document.html' : 'document.pdf',
      bytes: await read(ENVELOPE_FILES.contentOf(envelope)),
      words,
    };
    return [{ description: 'The document that everyone signed, before its seal.', file }];
  }
  return [
    {
      description: 'The signed document.',
      file: { name: 'signed.pdf', bytes: await read(ENVELOPE_FILES.document), words },
    },
    {
      description: 'The certificate of completion.',
      file: { name: 'certificate.pdf', bytes: await read(ENVELOPE_FILES.certificate) },
    },
  ];
}

/** A timestamp authority that is down must not keep a party from stopping an escrow in time. */
async function succeeds({ log }: Services, sealing: Promise<unknown>): Promise<boolean> {
  try {
    await sealing;
    return true;
  } catch (error) {
    if (isUnreachable(error)) throw error;
    log.warn({ error }, 'A disputed agreement could not be sealed, so its unsealed text is the evidence');
    return false;
  }
}
