import { readdirSync, readFileSync } from 'node:fs';
import { extname } from 'node:path';
import type Router from '@koa/router';
import { sha256 } from '../../domain/hashing.js';
import { packageFile } from '../../package-files.js';

/** Serves the files in `assets/pages/`. They are listed at start, so no request's path ever reaches the disk. */
export function serveAssets(router: Router): void {
  for (const name of readdirSync(packageFile('assets', 'pages'))) {
    serveFile(router, `/assets/${name}`, packageFile('assets', 'pages', name));
  }
}

export function serveFile(router: Router, path: string, file: string, type = extname(file)): void {
  const bytes = readFileSync(file);
  const hash = sha256(bytes);

  router.get(path, (context) => {
    context.set('Cache-Control', 'no-cache');
    context.status = 200;
    context.type = type;
    context.etag = hash;

    if (context.fresh) context.status = 304;
    else context.body = bytes;
  });
}
