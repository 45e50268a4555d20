/** The Merkle tree of RFC 9162, section 2.1. Hashes are hex. */
import { sha256 } from '../hashing.js';

/** The leaves from `start` up to, and not including, `end`. */
export interface Span {
  start: number;
  end: number;
}

export const EMPTY_ROOT = sha256('');

export function leafHash(leaf: string): string {
  return sha256(Buffer.concat([Buffer.of(0), Buffer.from(leaf)]));
}

function nodeHash(left: string, right: string): string {
  return sha256(Buffer.from(`01${left}${right}`, 'hex'));
}

/** The full subtrees that make up a node's span, the largest first. Their hashes never change, so they are stored. */
export function fullSubtreesOf({ start, end }: Span): Span[] {
  if (start === end) return [];

  const middle = start + largestPowerOfTwoBelow(end - start + 1);
  return [{ start, end: middle }, ...fullSubtreesOf({ start: middle, end })];
}

/** The hash of a span, from those of its full subtrees. */
export function joinSubtrees(hashes: string[]): string {
  return hashes.length === 0 ? EMPTY_ROOT : hashes.reduceRight((right, left) => nodeHash(left, right));
}

/** The full subtrees that a new leaf finishes, itself first, given the hashes of those before it. */
export function subtreesFinishedBy(
  index: number,
  hash: string,
  before: string[],
): (Span & { hash: string })[] {
  let node = { start: index, end: index + 1, hash };
  const finished = [node];

  for (const left of before.toReversed()) {
    const width = node.end - node.start;
    if (node.end % (2 * width) !== 0) break;

    node = { start: node.start - width, end: node.end, hash: nodeHash(left, node.hash) };
    finished.push(node);
  }
  return finished;
}

/** The spans whose hashes prove that a leaf is in the tree, from the leaf upwards. */
export function inclusionPath(index: number, tree: Span): Span[] {
  if (tree.end - tree.start <= 1) return [];

  const [left, right] = halvesOf(tree);
  return index < left.end ? [...inclusionPath(index, left), right] : [...inclusionPath(index, right), left];
}

/** The spans whose hashes prove that the tree's first `oldSize` leaves are those of an earlier tree. */
export function consistencyPath(oldSize: number, tree: Span): Span[] {
  // Whoever checks the proof has the old root already.
  if (oldSize === tree.end) return tree.start === 0 ? [] : [tree];

  const [left, right] = halvesOf(tree);
  return oldSize <= left.end
    ? [...consistencyPath(oldSize, left), right]
    : [...consistencyPath(oldSize, right), left];
}

export function isIncluded(
  leaf: string,
  { index, path }: { index: number; path: string[] },
  { size, root }: { size: number; root: string },
): boolean {
  if (index < 0 || index >= size) return false;

  const siblings = inclusionPath(index, { start: 0, end: size });
  const computed = path.reduce(
    (hash, sibling, step) =>
      (siblings[step]?.start ?? 0) > index ? nodeHash(hash, sibling) : nodeHash(sibling, hash),
    leafHash(leaf),
  );
  return path.length === siblings.length && computed === root;
}

function halvesOf({ start, end }: Span): [Span, Span] {
  const middle = start + largestPowerOfTwoBelow(end - start);
  return [
    { start, end: middle },
    { start: middle, end },
  ];
}

function largestPowerOfTwoBelow(bound: number): number {
  let power = 1;
  while (power * 2 < bound) power *= 2;
  return power;
}
