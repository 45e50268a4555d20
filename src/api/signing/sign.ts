import type { z } from 'zod';
import { changeCase, type Occasion } from '../../db/cases/change.js';
import { refuseActingForRespondent } from '../../db/signing/envelopes.js';
import { readPicture } from '../../documents/pictures.js';
import { ENVELOPE, type Envelope } from '../../domain/envelope/envelope.js';
import { decideSign, type Sign } from '../../domain/envelope/signing.js';
import { orThrow, Refused, refuse } from '../../domain/refusal.js';
import { foldToLine } from '../../domain/text.js';
import type { Services } from '../services.js';
import type { signatureFields } from './fields.js';

const LONGEST_TYPED_NAME = 200;

export type Submission = Pick<
  Sign,
  | 'signerId'
  | 'signerName'
  | 'copyTo'
  | 'type'
  | 'data'
  | 'font'
  | 'channel'
  | 'consentVersion'
  | 'consentedAt'
>;

/** Signs for one signer. Whoever calls this has made sure that the caller may do so. */
export async function signEnvelope(
  { db, signatureKey }: Services,
  envelopeId: string,
  submission: Submission,
  { actor, at }: Occasion,
): Promise<Envelope> {
  if (submission.channel === 'sender-key')
    await refuseActingForRespondent(db, envelopeId, submission.signerId);

  const command: Sign = {
    ...submission,
    data: checkedData(submission),
    ipAddress: actor.ipAddress ?? null,
    userAgent: actor.userAgent ?? null,
    hmacKey: signatureKey,
    at,
  };

  const { state } = await changeCase(db, ENVELOPE, envelopeId, { actor, at }, (envelope) =>
    decideSign(envelope, command),
  );
  return state;
}

/** A signature that the sender submits for a signer, as either API takes it. */
export function bySenderKey(
  body: z.output<z.ZodObject<typeof signatureFields>>,
): Omit<Submission, 'signerId'> {
  const { signatureType: type, signatureData: data, signatureFont: font, consentVersion, consentedAt } = body;
  return { type, data, font, consentVersion, consentedAt, channel: 'sender-key' };
}

/** A mark that could not be printed is refused now, while the signer can still send another. */
function checkedData({ type, data }: Submission): string {
  if (type !== 'typed') {
    orThrow(readPicture(data, 'signatureData'));
    return data;
  }

  const name = foldToLine(data);
  if (name !== '' && name.length <= LONGEST_TYPED_NAME && !/^data:image\//i.test(name)) return name;

  const message = `signatureData must be a name of 1 to ${LONGEST_TYPED_NAME} characters. For a picture, set signatureType to "drawn" or "image".`;
  throw new Refused(refuse('invalid', 'invalid_signature', message, 'signatureData'));
}
