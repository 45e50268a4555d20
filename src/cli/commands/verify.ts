import { readFile } from 'node:fs/promises';
import { OperatorError } from '../../operator-error.js';
import { checkBundle } from '../verify/bundle.js';
import { checkPdf } from '../verify/pdf.js';
import { readTrust } from '../verify/trust.js';

export async function verify(file: string, options: { trust?: string }): Promise<void> {
  const bytes = await readGivenFile(file);
  const trust =
    options.trust === undefined ? undefined : readTrust(options.trust, await readGivenFile(options.trust));

  const isZip = bytes.toString('latin1', 0, 2) === 'PK';
  const findings = isZip ? checkBundle(bytes, trust) : checkPdf(bytes, trust);

  // Names come from the file, and must not be able to move the terminal's cursor over the verdict.
  console.log(findings.map((line) => line.replace(/\p{C}/gu, ' ')).join('\n'));
}

function readGivenFile(path: string): Promise<Buffer> {
  return readFile(path).catch((cause: NodeJS.ErrnoException) => {
    throw new OperatorError(`Cannot read the file ${path} (${cause.code}).`, { cause });
  });
}
