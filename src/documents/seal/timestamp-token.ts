import { constants, createHash, verify, type X509Certificate } from 'node:crypto';
import { Set as SetOf } from 'asn1js';
import { TSTInfo } from 'pkijs';
import type { Instant } from '../../domain/time.js';
import { attributeValue, decodeSignedData, encode, OID, octets, sha256 } from './cms.js';

const DIGESTS: Record<string, string> = {
  [OID.sha256]: 'sha256',
  '2.16.840.1.101.3.4.2.2': 'sha384',
  '2.16.840.1.101.3.4.2.3': 'sha512',
};
const RSA_PSS = '1.2.840.113549.1.1.10';

export interface TimestampToken {
  at: Instant;
  authority: X509Certificate;
  nonce: bigint | undefined;
}

/** Reads an RFC 3161 token. Throws unless it is intact and was issued for this very signature. */
export function readTimestampToken(token: Buffer, signature: Buffer): TimestampToken {
  const { signer, certificates, content } = decodeSignedData(token);
  const statement = octets(content);
  const { messageImprint, genTime, nonce } = TSTInfo.fromBER(new Uint8Array(statement));

  const isForThisSignature =
    messageImprint.hashAlgorithm.algorithmId === OID.sha256 &&
    octets(messageImprint.hashedMessage).equals(sha256(signature));
  if (!isForThisSignature) throw new Error('the timestamp is for another document');

  const digest = DIGESTS[signer.digestAlgorithm.algorithmId];
  if (!digest) throw new Error('the timestamp is signed with a hash other than SHA-256, SHA-384 or SHA-512');

  const signedDigest = octets(attributeValue(signer.signedAttrs, OID.messageDigest));
  const signed = encode(
    new SetOf({ value: signer.signedAttrs?.attributes.map((attribute) => attribute.toSchema()) ?? [] }),
  );
  const padding =
    signer.signatureAlgorithm.algorithmId === RSA_PSS ? constants.RSA_PKCS1_PSS_PADDING : undefined;

  // The signed attributes name the authority's certificate by its hash: SHA-1 in RFC 3161, others in RFC 5816.
  const authority = certificates
    .filter(({ raw }) =>
      ['sha1', ...Object.values(DIGESTS)].some((hash) => signed.includes(hashOf(hash, raw))),
    )
    .find(({ publicKey }) => verify(digest, signed, { key: publicKey, padding }, octets(signer.signature)));
  if (!authority || !signedDigest.equals(hashOf(digest, statement))) {
    throw new Error('the timestamp’s own signature is not valid');
  }

  return { at: genTime.toISOString(), authority, nonce: nonce?.toBigInt() };
}

function hashOf(algorithm: string, bytes: Buffer): Buffer {
  return createHash(algorithm).update(bytes).digest();
}
