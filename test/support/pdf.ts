/** Reads PDFs with tools that share no code with Pacta: Poppler, qpdf and pyHanko. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const PYHANKO = join(process.env.PACTA_TEST_PYTHON_BIN ?? '', 'pyhanko');

export interface SealCheck {
  /** Every signature is valid, and the last one covers the whole file. */
  valid: boolean;
  /** The common name on each signature's certificate, oldest first. */
  signers: string[];
  report: string;
}

export interface ToolResult {
  status: number | null;
  stdout: Buffer;
  report: string;
}

/** The text of a PDF with all white space folded to single spaces, so that line breaks do not matter. */
export function pdfText(pdf: Uint8Array): string {
  const { status, stdout, report } = runOnPdf(pdf, 'pdftotext', (file) => ['-raw', file, '-']);
  if (status !== 0) throw new Error(`pdftotext could not read the file: ${report}`);

  return stdout
    .toString()
    .replace(/[\u202a-\u202e]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

export function checkSeal(pdf: Uint8Array): SealCheck {
  const { report } = runOnPdf(pdf, 'pdfsig', (file) => ['-nocert', file]);
  const signatures = report
    .split(/^Signature #\d+:/m)
    .slice(1)
    .filter((part) => !part.includes('is not signed'));

  return {
    valid:
      signatures.every((signature) => signature.includes('Signature is Valid.')) &&
      (signatures.at(-1)?.includes('- Total document signed') ?? false),
    signers: signatures.map((signature) => /Common Name: (.*)/.exec(signature)?.[1] ?? ''),
    report,
  };
}

/** `valid` means that `qpdf --check` found neither an error nor anything to warn of. */
export function checkStructure(pdf: Uint8Array): { valid: boolean; report: string } {
  const { status, report } = runOnPdf(pdf, 'qpdf', (file) => ['--check', file]);
  return { valid: status === 0, report };
}

/** How many times a picture is drawn. A picture's transparency mask does not count. */
export function countImages(pdf: Uint8Array): number {
  const { report } = runOnPdf(pdf, 'pdfimages', (file) => ['-list', file]);
  return report.match(/^\s*\d+\s+\d+\s+image\b/gm)?.length ?? 0;
}

export interface PyHankoCheck {
  /** Every signature is sound and trusted, and nothing but further signatures was added after it. */
  valid: boolean;
  report: string;
}

/** Stricter than `pdfsig`: it also judges what each later revision of the file changed. */
export function checkWithPyHanko(pdf: Uint8Array, trustedPems: string[]): PyHankoCheck {
  const { status, report } = runOnPdf(pdf, PYHANKO, (file) => {
    const trusted = trustedPems.flatMap((pem, index) => {
      writeFileSync(`${file}.${index}.pem`, pem);
      return ['--trust', `${file}.${index}.pem`];
    });
    return [
      'sign',
      'validate',
      '--pretty-print',
      '--no-revocation-check',
      '--trust-replace',
      ...trusted,
      file,
    ];
  });

  return {
    valid: status === 0 && report.includes('judged VALID') && !report.includes('judged INVALID'),
    report,
  };
}

export function runOnPdf(
  pdf: Uint8Array,
  tool: string,
  argumentsFor: (file: string) => string[],
): ToolResult {
  const folder = mkdtempSync(join(tmpdir(), 'pacta-pdf-'));

  try {
    const file = join(folder, 'document.pdf');
    writeFileSync(file, pdf);

    const { error, status, stdout, stderr } = spawnSync(tool, argumentsFor(file), {
      maxBuffer: 256 * 1024 * 1024,
    });
    if (error)
      throw new Error(`Cannot run ${tool}. "npm test" installs it, or says how to.`, { cause: error });

    return { status, stdout, report: `${stdout}${stderr}` };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
