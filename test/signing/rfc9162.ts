/** The definitions and checks of RFC 9162, section 2.1, step by step. They share no code with Pacta's. */
import { createHash } from 'node:crypto';

const digest = (...parts) => createHash('sha256').update(Buffer.concat(parts)).digest('hex');
const node = (left, right) => digest(Buffer.of(1), Buffer.from(left, 'hex'), Buffer.from(right, 'hex'));

export function treeHash(leaves) {
  if (leaves.length === 0) return digest();
  if (leaves.length === 1) return digest(Buffer.of(0), Buffer.from(leaves[0]));

  const split = 2 ** Math.ceil(Math.log2(leaves.length) - 1);
  return node(treeHash(leaves.slice(0, split)), treeHash(leaves.slice(split)));
}

/** 2.1.3.2 */
export function rootFromInclusion(leaf, index, size, path) {
  let [fn, sn, root] = [index, size - 1, treeHash([leaf])];

  for (const hash of path) {
    if (fn % 2 === 1 || fn === sn) {
      root = node(hash, root);
      while (fn % 2 === 0 && fn !== 0) [fn, sn] = [fn >> 1, sn >> 1];
    } else root = node(root, hash);
    [fn, sn] = [fn >> 1, sn >> 1];
  }
  return sn === 0 ? root : undefined;
}

/** 2.1.4.2 */
export function isConsistent(first, second, proof) {
  if (first.size === second.size) return proof.length === 0 && first.rootHash === second.rootHash;

  const [start, ...path] = Number.isInteger(Math.log2(first.size)) ? [first.rootHash, ...proof] : proof;
  let [fn, sn, fr, sr] = [first.size - 1, second.size - 1, start, start];
  while (fn % 2 === 1) [fn, sn] = [fn >> 1, sn >> 1];

  for (const hash of path) {
    if (fn % 2 === 1 || fn === sn) {
      [fr, sr] = [node(hash, fr), node(hash, sr)];
      while (fn % 2 === 0 && fn !== 0) [fn, sn] = [fn >> 1, sn >> 1];
    } else sr = node(sr, hash);
    [fn, sn] = [fn >> 1, sn >> 1];
  }
  return fr === first.rootHash && sr === second.rootHash && sn === 0;
}
