import { gunzipSync } from 'node:zlib';
import { unzipSync } from 'fflate';

const TAR_BLOCK = 512;

/** The one wanted file of a zip or tar.gz archive. Nothing is written, so no name in the archive is trusted. */
export function extractFile(archive: Buffer, isWanted: (name: string) => boolean): Uint8Array {
  const isZip = archive.toString('latin1', 0, 2) === 'PK';
  const file = isZip ? findInZip(archive, isWanted) : findInTar(gunzipSync(archive), isWanted);

  if (!file) throw new Error('the archive does not hold the program');
  return file;
}

function findInZip(zip: Buffer, isWanted: (name: string) => boolean): Uint8Array | undefined {
  return Object.values(unzipSync(zip, { filter: ({ name }) => isWanted(name) }))[0];
}

/** A tar is a row of entries: a header block with the name and the octal size, then the content in whole blocks. */
function findInTar(tar: Buffer, isWanted: (name: string) => boolean): Uint8Array | undefined {
  let header = 0;

  while (header + TAR_BLOCK <= tar.length) {
    const [name = ''] = tar.toString('utf8', header, header + 100).split('\0');
    const size = Number.parseInt(tar.toString('latin1', header + 124, header + 136), 8);
    const content = header + TAR_BLOCK;

    if (!(size >= 0) || content + size > tar.length) return undefined;
    if (isWanted(name)) return tar.subarray(content, content + size);

    header = content + Math.ceil(size / TAR_BLOCK) * TAR_BLOCK;
  }
  return undefined;
}
