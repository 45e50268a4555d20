/**
 * The CAdES signature inside a seal. The verifier builds it again from its parts and compares the bytes,
 * which is how it notices a change in the fields that no signature covers. So this encoding is a stored
 * format: a change to it must leave the verifier able to rebuild the old one.
 */
import { createHash, X509Certificate } from 'node:crypto';
import { type AsnType, fromBER, Null, ObjectIdentifier, OctetString, Sequence, Set as SetOf } from 'asn1js';
import {
  AlgorithmIdentifier,
  Attribute,
  Certificate,
  ContentInfo,
  EncapsulatedContentInfo,
  IssuerAndSerialNumber,
  SignedAndUnsignedAttributes,
  SignedData,
  SignerInfo,
} from 'pkijs';

export const OID = {
  sha256: '2.16.840.1.101.3.4.2.1',
  rsaWithSha256: '1.2.840.113549.1.1.11',
  ecdsaWithSha256: '1.2.840.10045.4.3.2',
  contentType: '1.2.840.113549.1.9.3',
  messageDigest: '1.2.840.113549.1.9.4',
  signingCertificateV2: '1.2.840.113549.1.9.16.2.47',
  timestampToken: '1.2.840.113549.1.9.16.2.14',
};

/** The seal's own certificate, then its issuers. */
export type Chain = [X509Certificate, ...X509Certificate[]];

export interface SealParts {
  chain: Chain;
  /** SHA-256 of every byte of the PDF but the seal's own. */
  digest: Buffer;
  signature: Buffer;
  timestampToken: Buffer | undefined;
}

const parsedCertificates = new WeakMap<X509Certificate, Certificate>();

/** What the seal's key signs. */
export function bytesToSign(chain: Chain, digest: Buffer): Buffer {
  return encode(
    new SetOf({ value: signedAttributes(chain, digest).map((attribute) => attribute.toSchema()) }),
  );
}

export function encodeSeal({ chain, digest, signature, timestampToken }: SealParts): Buffer {
  const { issuer, serialNumber } = parsed(chain[0]);

  const signer = new SignerInfo({
    version: 1,
    sid: new IssuerAndSerialNumber({ issuer, serialNumber }),
    digestAlgorithm: new AlgorithmIdentifier({ algorithmId: OID.sha256 }),
    signedAttrs: new SignedAndUnsignedAttributes({ type: 0, attributes: signedAttributes(chain, digest) }),
    signatureAlgorithm: signatureAlgorithmOf(chain[0]),
    signature: new OctetString({ valueHex: signature }),
  });
  if (timestampToken) {
    const attributes = [attribute(OID.timestampToken, fromBER(timestampToken).result)];
    signer.unsignedAttrs = new SignedAndUnsignedAttributes({ type: 1, attributes });
  }

  const signedData = new SignedData({
    version: 1,
    digestAlgorithms: [signer.digestAlgorithm],
    encapContentInfo: new EncapsulatedContentInfo({ eContentType: ContentInfo.DATA }),
    certificates: chain.map(parsed),
    signerInfos: [signer],
  });
  return encode(
    new ContentInfo({ contentType: ContentInfo.SIGNED_DATA, content: signedData.toSchema() }).toSchema(),
  );
}

/** Throws on bytes that are no CMS signature. */
export function decodeSeal(bytes: Buffer): SealParts {
  const { signer, certificates } = decodeSignedData(bytes);
  const [own, ...issuers] = certificates;
  if (!own) throw new Error('The signature carries no certificate.');

  const token = attributeValue(signer.unsignedAttrs, OID.timestampToken);
  return {
    chain: [own, ...issuers],
    digest: octets(attributeValue(signer.signedAttrs, OID.messageDigest)),
    signature: octets(signer.signature),
    timestampToken: token && encode(token),
  };
}

export function decodeSignedData(bytes: Buffer): {
  signer: SignerInfo;
  certificates: X509Certificate[];
  content: OctetString | undefined;
} {
  const signedData = new SignedData({ schema: ContentInfo.fromBER(new Uint8Array(bytes)).content });
  const [signer] = signedData.signerInfos;
  if (!signer) throw new Error('The signature names no signer.');

  const certificates = (signedData.certificates ?? [])
    .filter((certificate) => certificate instanceof Certificate)
    .map((certificate) => new X509Certificate(encode(certificate.toSchema())));
  return { signer, certificates, content: signedData.encapContentInfo.eContent };
}

export function attributeValue(
  attributes: SignedAndUnsignedAttributes | undefined,
  type: string,
): AsnType | undefined {
  return attributes?.attributes.find((candidate) => candidate.type === type)?.values[0];
}

export function octets(value: AsnType | undefined): Buffer {
  if (!(value instanceof OctetString)) throw new Error('An octet string is missing.');
  return Buffer.from(value.getValue());
}

export function encode(value: AsnType): Buffer {
  return Buffer.from(value.toBER());
}

export function sha256(...parts: Uint8Array[]): Buffer {
  return parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest();
}

/** Parsing a certificate takes longer than signing, and a server seals with the same one every time. */
function parsed(certificate: X509Certificate): Certificate {
  const known = parsedCertificates.get(certificate) ?? Certificate.fromBER(certificate.raw);
  parsedCertificates.set(certificate, known);
  return known;
}

/** In the order that DER gives a set: the shortest first. */
function signedAttributes(chain: Chain, digest: Buffer): Attribute[] {
  // Naming the issuers too puts the whole chain under the signature.
  const certificateIds = chain.map(({ raw }) => sequence(new OctetString({ valueHex: sha256(raw) })));

  return [
    attribute(OID.contentType, new ObjectIdentifier({ value: ContentInfo.DATA })),
    attribute(OID.messageDigest, new OctetString({ valueHex: digest })),
    attribute(OID.signingCertificateV2, sequence(sequence(...certificateIds))),
  ];
}

function signatureAlgorithmOf({ publicKey }: X509Certificate): AlgorithmIdentifier {
  return publicKey.asymmetricKeyType === 'rsa'
    ? new AlgorithmIdentifier({ algorithmId: OID.rsaWithSha256, algorithmParams: new Null() })
    : new AlgorithmIdentifier({ algorithmId: OID.ecdsaWithSha256 });
}

function attribute(type: string, value: AsnType): Attribute {
  return new Attribute({ type, values: [value] });
}

function sequence(...value: AsnType[]): Sequence {
  return new Sequence({ value });
}
