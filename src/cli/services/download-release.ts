import { z } from 'zod';
import { extractFile } from './archives.js';
import { messageOf } from './messages.js';

/** The service from which Temporal's own SDKs get these programs. */
export const OFFICIAL_RELEASES = 'https://temporal.download';

const DOWNLOAD_LIMIT_MS = 600_000;

const releaseSchema = z.object({ archiveUrl: z.url(), fileToExtract: z.string() });

export interface Release {
  artifact: string;
  version: string;
}

/** Asks Temporal's release service which archive fits this machine, and gets the program out of it. */
export async function downloadRelease(
  { artifact, version }: Release,
  releasesUrl: string,
): Promise<Uint8Array> {
  const query = new URLSearchParams({
    platform: process.platform === 'win32' ? 'windows' : process.platform,
    arch: process.arch === 'x64' ? 'amd64' : process.arch,
  });
  const answer = await get(`${releasesUrl}/${artifact}/v${version}?${query}`);

  const release = releaseSchema.safeParse(await answer.json().catch(() => undefined));
  if (!release.success) throw new Error(`${answer.url} did not name an archive`);

  const { archiveUrl, fileToExtract } = release.data;
  const archive = Buffer.from(await (await get(archiveUrl)).arrayBuffer());
  return extractFile(archive, (name) => name === fileToExtract);
}

async function get(url: string): Promise<Response> {
  const response = await fetch(url, { signal: AbortSignal.timeout(DOWNLOAD_LIMIT_MS) }).catch(
    (error: Error) => {
      // fetch's own message is always "fetch failed".
      throw new Error(`cannot reach ${url} (${messageOf(error.cause ?? error)})`);
    },
  );

  if (!response.ok) {
    await response.body?.cancel();
    throw new Error(`${url} answered ${response.status}`);
  }
  return response;
}
