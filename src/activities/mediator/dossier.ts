/** The evidence of a session's dispute, as far as a model can read it. */
import { isUtf8 } from 'node:buffer';
import { findFile } from '../../db/cases/files.js';
import { readCase } from '../../db/cases/read.js';
import type { Database } from '../../db/database.js';
import { findAgreement } from '../../db/matters/agreements.js';
import { DISPUTE, DISPUTE_FILES, type Dispute, partiesOf } from '../../domain/dispute/dispute.js';
import { aliasesOf } from '../../domain/matter/agreement.js';
import type { Mediation } from '../../domain/mediation/mediation.js';

const LONGEST_FILE_BYTES = 100_000;

export interface Submission {
  /** Null for the server, since a party could take any name that stood for it. */
  submitted_by: string | null;
  description: string;
  file_name: string | null;
  /** Null where there is no file, or one that is no text. */
  file_text: string | null;
}

export interface BriefedSession extends Mediation {
  evidence?: Submission[] | undefined;
  /** By account, the other names that the evidence has for a party. */
  aliases?: Record<string, string[]>;
}

/** Read for each turn, so that evidence which comes in during the session is before the mediator too. */
export async function withDossier(db: Database, session: Mediation): Promise<BriefedSession> {
  if (!session.dispute) return session;

  const { state: dispute } = await readCase(db, DISPUTE, session.dispute.id);
  const agreement = dispute.origin && (await findAgreement(db, dispute.origin));
  const aliases = partiesOf(dispute).map((party) => [
    party.id,
    [...(agreement ? aliasesOf(agreement, party) : []), ...(party.email ? [party.email] : [])],
  ]);

  const evidence: Submission[] = [];
  for (const { submitter, description, attachmentHash } of dispute.evidence) {
    const file = dispute.files.find(({ cid }) => cid === attachmentHash);
    evidence.push({
      submitted_by: session.parties.find(({ accountId }) => accountId === submitter?.id)?.name ?? null,
      description,
      file_name: file?.name ?? null,
      file_text: file ? await readText(db, dispute, file) : null,
    });
  }
  return { ...session, evidence, aliases: Object.fromEntries(aliases) };
}

async function readText(
  db: Database,
  { id }: Dispute,
  { cid, size }: Dispute['files'][number],
): Promise<string | null> {
  const words = await findFile(db, id, DISPUTE_FILES.wordsOf(cid));
  const bytes =
    words ?? (size <= LONGEST_FILE_BYTES ? await findFile(db, id, DISPUTE_FILES.evidence(cid)) : undefined);

  return bytes && isUtf8(bytes) && !bytes.includes(0) ? bytes.toString() : null;
}
