import { mkdir, writeFile } from 'node:fs/promises';
import { packageFile } from '../../src/package-files.js';

/** Leaves a PDF in `test-results/` for a person to look at. */
export async function keepPdf(pdf, name) {
  await mkdir(packageFile('test-results'), { recursive: true });
  await writeFile(packageFile('test-results', `${name}.pdf`), pdf);
}
