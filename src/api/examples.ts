import { readdirSync } from 'node:fs';
import { packageFile } from '../package-files.js';
import type { Router } from './http/router.js';
import { serveFile } from './pages/assets.js';

export function serveExamples(router: Router): void {
  for (const name of readdirSync(packageFile('examples')).filter((file) => file.endsWith('.py'))) {
    serveFile(router, `/examples/${name}`, packageFile('examples', name), 'text/plain; charset=utf-8');
  }
}
