import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

// The scripts run before any package is installed, so they import nothing but Node and each other.

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const DIST = join(ROOT, 'dist');

/** The lock and the notes of the set-up. They are not in node_modules, which `npm ci` deletes. */
export const SETUP_STATE = join(DIST, '.setup');

/** Every file below a folder, relative to it, in a fixed order. */
export function listFiles(folder) {
  if (!existsSync(folder)) return [];

  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .sort();
}

export function readIfPresent(path) {
  try {
    return readFileSync(path);
  } catch (error) {
    if (error.code === 'ENOENT') return undefined;
    throw error;
  }
}

/** A file that is missing, or was cut short by a crash, reads as undefined. */
export function readJsonIfWhole(path) {
  const content = readIfPresent(path);
  try {
    return content && JSON.parse(content);
  } catch {
    return undefined;
  }
}
