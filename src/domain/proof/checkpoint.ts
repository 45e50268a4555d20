/** A checkpoint is the log's size and root as a signed note: https://c2sp.org/tlog-checkpoint */
import { sha256 } from '../hashing.js';
import { fingerprintOf, isSignedBy, type LogKey, signWith } from './log-key.js';

export interface TreeHead {
  size: number;
  root: string;
}

const ED25519_NOTE = 1;
const KEY_ID_BYTES = 4;

export function signCheckpoint(key: LogKey, head: TreeHead): string {
  const body = bodyOf(key.publicKey, head);
  const signature = Buffer.concat([keyIdOf(key.publicKey), signWith(key, body)]);

  return `${body}\n— ${originOf(key.publicKey)} ${signature.toString('base64')}\n`;
}

/** What the checkpoint says, if that key signed it. */
export function readCheckpoint(checkpoint: string, publicKey: string): TreeHead | undefined {
  const [, size, root, signature] = /^\S+\n(\d{1,15})\n(\S+)\n\n— \S+ (\S+)\n$/.exec(checkpoint) ?? [];
  if (!size || !root || !signature) return undefined;

  const head = { size: Number(size), root: Buffer.from(root, 'base64').toString('hex') };
  const isSigned = isSignedBy(
    publicKey,
    bodyOf(publicKey, head),
    Buffer.from(signature, 'base64').subarray(KEY_ID_BYTES),
  );
  return isSigned ? head : undefined;
}

function bodyOf(publicKey: string, { size, root }: TreeHead): string {
  return `${originOf(publicKey)}\n${size}\n${Buffer.from(root, 'hex').toString('base64')}\n`;
}

/** Named after the key and not the host, so that the log stays the same log when the server moves. */
function originOf(publicKey: string): string {
  return `pacta/${fingerprintOf(publicKey).slice(0, 16)}`;
}

function keyIdOf(publicKey: string): Buffer {
  const name = Buffer.from(`${originOf(publicKey)}\n`);
  const hash = sha256(Buffer.concat([name, Buffer.of(ED25519_NOTE), Buffer.from(publicKey, 'base64url')]));
  return Buffer.from(hash, 'hex').subarray(0, KEY_ID_BYTES);
}
