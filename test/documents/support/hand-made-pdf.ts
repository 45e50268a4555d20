/** PDFs written out by hand, so that the library under test has no part in making its own input. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runOnPdf } from '../../support/pdf.js';
import { inScratchFolder } from './scratch-folder.js';

export interface PdfRecipe {
  pages?: number;
  /** Further entries for the catalog, for the node above the pages, and for every page. */
  catalog?: string;
  parent?: string;
  page?: string;
  content?: string;
  /** Further objects, numbered from 6. */
  objects?: string[];
}

export const SAMPLE_TEXT = 'BT /F1 14 Tf 200 400 Td (Original text) Tj ET';

/** Pages of 600 by 800 points, which inherit their size and font from a node below the root. */
export function handMadePdf(recipe: PdfRecipe = {}): Buffer {
  const { pages = 1, catalog = '', parent = '', page = '', content = SAMPLE_TEXT, objects = [] } = recipe;
  const kids = Array.from({ length: pages }, (_, index) => `${6 + objects.length + index} 0 R`);

  return assemble([
    `<< /Type /Catalog /Pages 2 0 R ${catalog} >>`,
    `<< /Type /Pages /Kids [3 0 R] /Count ${pages} >>`,
    `<< /Type /Pages /Parent 2 0 R /Kids [${kids.join(' ')}] /Count ${pages} /MediaBox [0 0 600 800]
        /Resources << /Font << /F1 4 0 R >> >> ${parent} >>`,
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>',
    stream('', content),
    ...objects,
    ...kids.map(
      () => `<< /Type /Page /Parent 3 0 R ${page.includes('/Contents') ? '' : '/Contents 5 0 R'} ${page} >>`,
    ),
  ]);
}

export function stream(entries: string, data: string): string {
  return `<< ${entries} /Length ${data.length} >>\nstream\n${data}\nendstream`;
}

/** The file that a tool writes, given the path of its input and the path for its output. */
export function rewrittenBy(
  tool: string,
  pdf: Uint8Array,
  argumentsFor: (input: string, output: string) => string[],
): Buffer {
  return inScratchFolder((folder) => {
    const output = join(folder, 'output.pdf');
    const { status, report } = runOnPdf(pdf, tool, (input) => argumentsFor(input, output));
    if (status !== 0) throw new Error(`${tool} failed: ${report}`);
    return readFileSync(output);
  });
}

function assemble(objects: string[]): Buffer {
  let file = '%PDF-1.7\n';
  let table = '0000000000 65535 f \n';

  for (const [index, object] of objects.entries()) {
    table += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${index + 1} 0 obj\n${object}\nendobj\n`;
  }

  const size = objects.length + 1;
  const trailer = `trailer\n<< /Size ${size} /Root 1 0 R >>\nstartxref\n${file.length}\n%%EOF\n`;
  return Buffer.from(`${file}xref\n0 ${size}\n${table}${trailer}`, 'latin1');
}

/** Adds a second index in a stream, as Word does to every PDF that it saves. */
export function asWordSavesIt(pdf: Buffer): Buffer {
  const text = pdf.toString('latin1');
  const [, size = '', previous] = /\/Size (\d+).*startxref\n(\d+)/s.exec(text) ?? [];

  const entry = Buffer.from([1, pdf.length >> 8, pdf.length & 0xff, 0]).toString('latin1');
  const entries = `/Type /XRef /Size ${Number(size) + 1} /Index [${size} 1] /W [1 2 1]`;
  const body = `${text}${size} 0 obj\n${stream(entries, entry)}\nendobj\n`;

  const trailer = `<< /Size ${Number(size) + 1} /Root 1 0 R /Prev ${previous} /XRefStm ${pdf.length} >>`;
  return Buffer.from(`${body}xref\n0 0\ntrailer\n${trailer}\nstartxref\n${body.length}\n%%EOF`, 'latin1');
}
