import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname, join } from 'node:path';
import type { Context } from 'koa';
import { signatureFontFile } from '../../documents/press/fonts.js';
import { SIGNATURE_FONTS } from '../../documents/tree.js';
import { sha256 } from '../../domain/hashing.js';
import { packageFile } from '../../package-files.js';
import type { Router } from '../http/router.js';

const { resolve } = createRequire(import.meta.url);

/** What PDF.js fetches for files that lack their fonts, or hold scans in JPEG 2000 or JBIG2. */
const PDF_JS_FOLDERS = ['cmaps', 'standard_fonts', 'wasm', 'iccs'];

/** Serves the files in `assets/pages/`. They are listed at start, so no request's path ever reaches the disk. */
export function serveAssets(router: Router): void {
  for (const name of readdirSync(packageFile('assets', 'pages'))) {
    serveFile(router, `/assets/${name}`, packageFile('assets', 'pages', name));
  }

  for (const font of SIGNATURE_FONTS) serveFile(router, `/assets/fonts/${font}.ttf`, signatureFontFile(font));
  serveFile(
    router,
    '/assets/signature-pad.js',
    join(dirname(resolve('signature_pad')), 'signature_pad.min.js'),
  );
  servePdfJs(router);
}

export function serveFile(router: Router, path: string, file: string, type = extname(file)): void {
  router.on('GET', path, senderOf(file, type));
}

function servePdfJs(router: Router): void {
  const root = dirname(resolve('pdfjs-dist/package.json'));
  const paths = [
    // The legacy build is the one that runs on phones more than a year old.
    ...['pdf.min.mjs', 'pdf.worker.min.mjs'].map((name) => `legacy/build/${name}`),
    ...PDF_JS_FOLDERS.flatMap((folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`)),
  ];
  for (const path of paths) serveFile(router, `/assets/pdfjs/${path}`, join(root, path));
}

/** Reads the file when it is first asked for. */
function senderOf(file: string, type: string): (context: Context) => void {
  let read: { bytes: Buffer; hash: string } | undefined;

  return (context) => {
    if (!read) {
      const bytes = readFileSync(file);
      read = { bytes, hash: sha256(bytes) };
    }

    context.set('Cache-Control', 'no-cache');
    context.status = 200;
    context.type = type;
    context.etag = read.hash;

    if (context.fresh) context.status = 304;
    else context.body = read.bytes;
  };
}
