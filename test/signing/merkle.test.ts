import { generateKeyPairSync } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { checkBundle } from '../../src/cli/verify/bundle.js';
import { packBundle } from '../../src/documents/evidence/bundle.js';
import { EMPTY_CHAIN, extendChain, SERVER } from '../../src/domain/audit.js';
import { readCheckpoint, signCheckpoint } from '../../src/domain/proof/checkpoint.js';
import {
  consistencyPath,
  fullSubtreesOf,
  inclusionPath,
  isIncluded,
  joinSubtrees,
  leafHash,
  subtreesFinishedBy,
} from '../../src/domain/proof/merkle.js';
import { isConsistent, rootFromInclusion, treeHash } from './rfc9162.js';
import { START } from './support.js';

const LEAVES = Array.from({ length: 35 }, (_, index) => `leaf ${index}`);
const SIZES = LEAVES.map((_, index) => index + 1);

// The tree as the database keeps it: only full subtrees, added one leaf at a time.
const stored = new Map();
const subtreeHashes = (span) => fullSubtreesOf(span).map(({ start, end }) => stored.get(`${start} ${end}`));
const hashOf = (span) => joinSubtrees(subtreeHashes(span));

for (const [index, leaf] of LEAVES.entries()) {
  for (const { start, end, hash } of subtreesFinishedBy(
    index,
    leafHash(leaf),
    subtreeHashes({ start: 0, end: index }),
  ))
    stored.set(`${start} ${end}`, hash);
}

function newKey() {
  const { x, d } = generateKeyPairSync('ed25519').privateKey.export({ format: 'jwk' });
  return { publicKey: x, privateKey: d, createdAt: START };
}

test('the root at every size is the one that RFC 9162 defines', () => {
  for (const size of [0, ...SIZES])
    expect(hashOf({ start: 0, end: size })).toBe(treeHash(LEAVES.slice(0, size)));
});

test('every inclusion proof passes the RFC’s check, and fits no other leaf or place', () => {
  for (const size of SIZES) {
    const head = { size, root: treeHash(LEAVES.slice(0, size)) };

    for (const [index, leaf] of LEAVES.slice(0, size).entries()) {
      const path = inclusionPath(index, { start: 0, end: size }).map(hashOf);

      expect(rootFromInclusion(leaf, index, size, path)).toBe(head.root);
      expect(isIncluded(leaf, { index, path }, head)).toBe(true);
      expect(isIncluded('another', { index, path }, head)).toBe(false);
      expect(isIncluded(leaf, { index: index + 1, path }, head)).toBe(false);
    }
  }
});

test('every consistency proof passes the RFC’s check', () => {
  const headAt = (size) => ({ size, rootHash: treeHash(LEAVES.slice(0, size)) });

  for (const to of SIZES) {
    for (const from of SIZES.slice(0, to)) {
      const proof = consistencyPath(from, { start: 0, end: to }).map(hashOf);
      expect([from, to, isConsistent(headAt(from), headAt(to), proof)]).toEqual([from, to, true]);
    }
  }
});

test('a checkpoint reads back only unchanged, and only with its own key', () => {
  const [key, head] = [newKey(), { size: 35, root: treeHash(LEAVES) }];
  const checkpoint = signCheckpoint(key, head);

  expect(readCheckpoint(checkpoint, key.publicKey)).toEqual(head);
  expect(readCheckpoint(checkpoint.replace('\n35\n', '\n36\n'), key.publicKey)).toBeUndefined();
  expect(readCheckpoint(checkpoint, newKey().publicKey)).toBeUndefined();
});

test('a bundle fails when any one of its bytes is changed, or one is added or taken away', () => {
  const { added: events } = extendChain(EMPTY_CHAIN, [{ type: 'opened' }], {
    caseId: 'c',
    actor: SERVER,
    at: START,
  });
  const facts = { id: 'c', kind: 'deal', status: 'FAILED', createdAt: START };
  const bundle = packBundle(
    { case: facts, events, documents: [], issuedAt: START, issuer: 'test' },
    newKey(),
  );
  expect(checkBundle(bundle, undefined)[0]).toMatch(/^VALID/);

  const changed = [...bundle.keys()].map((place) =>
    bundle.map((byte, at) => (at === place ? byte ^ 1 : byte)),
  );
  for (const forged of [...changed, bundle.subarray(0, -1), Buffer.concat([bundle, Buffer.from('\n')])])
    expect(() => checkBundle(forged, undefined)).toThrow('NOT VALID');
});
