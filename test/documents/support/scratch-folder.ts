import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export function inScratchFolder<Result>(work: (folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), 'pacta-documents-'));

  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
