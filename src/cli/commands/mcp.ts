import { bridgeStdio } from '../../api/mcp/bridge.js';
import { OperatorError } from '../../operator-error.js';

const USUAL_URL = 'http://127.0.0.1:3000';

export async function mcp({ PACTA_URL, PACTA_API_KEY }: NodeJS.ProcessEnv): Promise<void> {
  const key = PACTA_API_KEY?.trim() ?? '';
  if (!/^pct_[!-~]+$/.test(key)) {
    throw new OperatorError(
      'Set PACTA_API_KEY to a pct_ key. Make one with: pacta keys create --account NAME --kind pct',
    );
  }
  await bridgeStdio(endpointOf(PACTA_URL?.trim() || USUAL_URL), key);
}

/** People give the server's address with or without a closing slash, and with or without `/mcp`. */
function endpointOf(address: string): URL {
  if (!/^https?:\/\//i.test(address) || !URL.canParse(address))
    throw new OperatorError(`PACTA_URL must be an http or https address, such as ${USUAL_URL}.`);

  return new URL(`${address.replace(/(\/mcp)?\/*$/, '')}/mcp`);
}
