import { dealroom } from './dealroom/protocol.js';
import type { Protocol } from './http/protocol.js';
import { signerAuthority } from './signer-authority/protocol.js';

/** The order matters where prefixes or routes overlap: the first that fits answers. */
export const PROTOCOLS: Protocol[] = [dealroom, signerAuthority];
