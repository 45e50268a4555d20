import { createReadStream } from 'node:fs';
import { type FileHandle, mkdir, open, rename, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { unlessMissing } from './files.js';

const ROTATE_AT_BYTES = 10 * 1024 * 1024;

export interface ChildLog {
  path: string;
  file: FileHandle;
  /** What has been written since the log was opened. Earlier runs say nothing about this one. */
  read(): Promise<string>;
}

/** Opens `logs/NAME.log` for a child's output. A file, unlike a pipe, outlives a killed parent. */
export async function openChildLog(home: string, name: string): Promise<ChildLog> {
  const folder = join(home, 'logs');
  const path = join(folder, `${name}.log`);
  await mkdir(folder, { recursive: true, mode: 0o700 });

  const previous = await unlessMissing(stat(path));
  if (previous && previous.size > ROTATE_AT_BYTES) await rename(path, `${path}.1`);

  const file = await open(path, 'a', 0o600);
  const { size: start } = await file.stat();

  return {
    path,
    file,
    read: async () => (await unlessMissing(text(createReadStream(path, { start })))) ?? '',
  };
}
