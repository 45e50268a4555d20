import { randomBytes } from 'node:crypto';
import { Integer, OctetString } from 'asn1js';
import { AlgorithmIdentifier, MessageImprint, TimeStampReq, TimeStampResp } from 'pkijs';
import { encode, OID, sha256 } from './cms.js';
import { readTimestampToken } from './timestamp-token.js';

export const LARGEST_TOKEN_BYTES = 16 * 1024;
const TIMEOUT_MS = 10_000;

/** Has an RFC 3161 authority vouch for the time of a signature. The URL may carry a user and password. */
export async function requestTimestamp(url: string, signature: Buffer): Promise<Buffer> {
  const nonce = randomBytes(8).readBigUInt64BE();

  try {
    const { status, timeStampToken } = TimeStampResp.fromBER(await post(url, requestFor(signature, nonce)));
    if (!timeStampToken) throw new Error(`it declined with status ${status.status}`);

    const token = encode(timeStampToken.toSchema());
    if (readTimestampToken(token, signature).nonce !== nonce) throw new Error('it answered another request');
    return token;
  } catch (error) {
    const fault = error instanceof Error && error.cause instanceof Error ? error.cause : error;
    const reason = fault instanceof Error ? fault.message : String(fault);
    throw new Error(`The timestamp authority at ${new URL(url).origin} gave no usable timestamp: ${reason}.`);
  }
}

function requestFor(signature: Buffer, nonce: bigint): Buffer {
  const messageImprint = new MessageImprint({
    hashAlgorithm: new AlgorithmIdentifier({ algorithmId: OID.sha256 }),
    hashedMessage: new OctetString({ valueHex: sha256(signature) }),
  });
  return encode(
    new TimeStampReq({
      version: 1,
      messageImprint,
      nonce: Integer.fromBigInt(nonce),
      certReq: true,
    }).toSchema(),
  );
}

async function post(url: string, body: Buffer): Promise<Buffer<ArrayBuffer>> {
  const { origin, pathname, search, username, password } = new URL(url);
  const credentials = Buffer.from(decodeURIComponent(`${username}:${password}`)).toString('base64');

  const response = await fetch(`${origin}${pathname}${search}`, {
    method: 'POST',
    headers: {
      'content-type': 'application/timestamp-query',
      ...(username ? { authorization: `Basic ${credentials}` } : {}),
    },
    body: new Uint8Array(body),
    redirect: 'error',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  if (!response.ok) {
    await response.body?.cancel();
    throw new Error(`it answered HTTP ${response.status}`);
  }

  let answer = Buffer.alloc(0);
  for await (const chunk of response.body ?? []) {
    answer = Buffer.concat([answer, chunk]);
    if (answer.length > LARGEST_TOKEN_BYTES) throw new Error('its answer is larger than 16 KB');
  }
  return answer;
}
