import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

// This file sits one level below the root both in src/ and in dist/.
const PACKAGE_ROOT = fileURLToPath(new URL('..', import.meta.url));

/** The absolute path of a file that ships with Pacta, such as a template or a built script. */
export function packageFile(...segments: string[]): string {
  return join(PACKAGE_ROOT, ...segments);
}
