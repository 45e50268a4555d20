import { readFile } from '../../db/cases/files.js';
import { isUnreachable } from '../../db/faults.js';
import { fileNameOf } from '../../documents/file-names.js';
import { SERVER } from '../../domain/audit.js';
import { faultOfUnfinished } from '../../domain/envelope/completion.js';
import { ENVELOPE_FILES, type Envelope } from '../../domain/envelope/envelope.js';
import { orThrow, Refused, refuse } from '../../domain/refusal.js';
import type { Instant } from '../../domain/time.js';
import { sealEnvelope } from '../../sealing/envelope.js';
import { Download } from '../http/route.js';
import type { Services } from '../services.js';

export type SealedFile = 'document' | 'certificate';

const NOT_SEALED_YET = refuse(
  'unavailable',
  'not_sealed_yet',
  'Everyone has signed, but the seal cannot be made just now. Try again shortly.',
);

/** Seals a completed envelope unless its workflow has. Refuses one that is not completed. */
export async function requireSealed(services: Services, id: string, at: Instant): Promise<Envelope> {
  const { state } = await sealEnvelope(services, id, { actor: SERVER, at }).catch((error: unknown) => {
    if (error instanceof Refused || isUnreachable(error)) throw error;

    // Most likely the timestamp authority is down. The workflow keeps trying.
    services.log.error({ error }, 'An envelope could not be sealed');
    throw new Refused(NOT_SEALED_YET);
  });
  return orThrow(faultOfUnfinished(state) ?? state);
}

export async function downloadSealed(
  services: Services,
  id: string,
  { file, isAttachment, at }: { file: SealedFile; isAttachment: boolean; at: Instant },
): Promise<Download> {
  const { title } = await requireSealed(services, id, at);
  const name = fileNameOf(file === 'document' ? title : `${title} (certificate)`, 'pdf');

  const bytes = await readFile(services.db, id, ENVELOPE_FILES[file]);
  return new Download(bytes, name, isAttachment ? 'attachment' : 'inline');
}
