import { importBytes, type WritableStorage } from 'ipfs-unixfs-importer';

// Only the root's hash is wanted, so the blocks are dropped.
const NOWHERE: WritableStorage = { put: async (cid) => cid };

/** The `Qm…` hash that `ipfs add` prints for these bytes, with its default settings. */
export async function cidOf(bytes: Uint8Array): Promise<string> {
  const { cid } = await importBytes(bytes, NOWHERE, { profile: 'unixfs-v0-2015' });
  return cid.toString();
}
