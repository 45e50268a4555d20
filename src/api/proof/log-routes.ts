/** The public log of sealed documents. It holds hashes only, so anybody may read and mirror it. */
import { z } from 'zod';
import { listAssertions, lookUpHash } from '../../db/proof/assertions.js';
import { readHashes, readLogHead } from '../../db/proof/tree.js';
import { fingerprintOf, type LogKey } from '../../domain/proof/log-key.js';
import { consistencyPath } from '../../domain/proof/merkle.js';
import { Refused, refuse } from '../../domain/refusal.js';
import { optional, paging, wholeNumber } from '../http/fields.js';
import { route } from '../http/route.js';

const common = { method: 'GET', access: 'public' } as const;

/** As `sha256sum`, PowerShell or OpenSSL print it. */
export const fileHash = z
  .string()
  .overwrite((text) => text.toLowerCase().replace(/^\s*sha-?256[:=]|[\s:]/g, ''))
  .refine((text) => /^[0-9a-f]{64}$/.test(text), 'must be a SHA-256 hash of 64 hex digits');

const treeSize = wholeNumber(1, 2 ** 31 - 1);

const claim = z.object({
  mir: z.literal(1),
  type: z.string(),
  domain: z.string(),
  subject: z.string(),
  timestamp: z.string(),
  metadata: z.object({ assertionId: z.string(), kind: z.string(), sha256: z.string() }),
  keyFingerprint: z.string(),
  sig: z.string(),
});

const keyList = z.object({
  keys: z.array(
    z.object({
      pub: z.string(),
      fingerprint: z.string(),
      alg: z.literal('Ed25519'),
      created: z.string(),
      expires: z.string().nullable(),
    }),
  ),
});

const mirKeys = route({
  ...common,
  name: 'getMirKeys',
  summary: 'Read the key that signs this server’s MIR claims',
  path: '/.well-known/mir.json',
  cacheSeconds: 3600,
  reply: keyList,
  handle: async (_request, { logKey }) => presentKeys(logKey),
});

const keys = route({
  ...common,
  name: 'getServerKeys',
  summary: 'Read the log’s key and the seal’s certificate, as a file for pacta verify --trust',
  path: '/api/v1/log/keys',
  reply: keyList.extend({ sealCertificate: z.string() }),
  handle: async (_request, { logKey, sealCertificate }) => ({ ...presentKeys(logKey), sealCertificate }),
});

const checkpoint = route({
  ...common,
  name: 'getLogCheckpoint',
  summary: 'Read the log’s size, root hash and signed checkpoint',
  path: '/api/v1/log/checkpoint',
  reply: z.object({ size: z.number(), rootHash: z.string(), checkpoint: z.string() }),
  async handle(_request, { db }) {
    const head = await readLogHead(db);
    const [rootHash = ''] = await readHashes(db, [{ start: 0, end: head.size }]);
    return { ...head, rootHash };
  },
});

const entries = route({
  ...common,
  name: 'listLogEntries',
  summary: 'Read the log’s claims in order',
  path: '/api/v1/log/entries',
  query: z.object(paging(100)),
  reply: z.object({ entries: z.array(z.object({ index: z.number(), claim })) }),
  async handle({ query }, { db }) {
    const assertions = await listAssertions(db, query);
    return { entries: assertions.map(({ position, claim }) => ({ index: position, claim })) };
  },
});

const consistency = route({
  ...common,
  name: 'proveLogConsistency',
  summary: 'Prove that the log at one size is the start of the log at a later size',
  path: '/api/v1/log/consistency',
  query: z.object({ from: treeSize, to: optional(treeSize) }),
  reply: z.object({ from: z.number(), to: z.number(), path: z.array(z.string()) }),
  async handle({ query }, { db }) {
    const { size } = await readLogHead(db);
    const { from, to = size } = query;
    if (to > size)
      throw new Refused(refuse('invalid', 'beyond_log', `to must be at most ${size}, the log’s size.`, 'to'));
    if (from > to) throw new Refused(refuse('invalid', 'beyond_log', `from must be at most ${to}.`, 'from'));

    return { from, to, path: await readHashes(db, consistencyPath(from, { start: 0, end: to })) };
  },
});

const lookup = route({
  ...common,
  name: 'lookUpAssertions',
  summary: 'Find the claims on a file’s SHA-256, each with its proof of inclusion in the log',
  path: '/api/v1/assertions/lookup',
  query: z.object({ hash: fileHash }),
  reply: z.object({
    hash: z.string(),
    assertions: z.array(
      z.object({ claim, index: z.number(), path: z.array(z.string()), checkpoint: z.string() }),
    ),
  }),
  handle: async ({ query: { hash } }, { db }) => ({ hash, assertions: await lookUpHash(db, hash) }),
});

export const logRoutes = [mirKeys, keys, checkpoint, entries, consistency, lookup];

function presentKeys({ publicKey, createdAt }: LogKey): z.input<typeof keyList> {
  return {
    keys: [
      {
        pub: publicKey,
        fingerprint: fingerprintOf(publicKey),
        alg: 'Ed25519',
        created: createdAt,
        expires: null,
      },
    ],
  };
}
