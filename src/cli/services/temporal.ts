import { execFile } from 'node:child_process';
import { mkdir, rename } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { Connection } from '@temporalio/client';
import { msToTs, optionalTsToMs } from '@temporalio/common';
import { type Child, ChildFailure, startServer } from './child.js';
import { quoteOutput, type Warn } from './messages.js';
import { endLeftover } from './pid-files.js';
import { findFreePort, LOOPBACK } from './ports.js';
import { supervise } from './supervisor.js';
import { findTemporalCli } from './temporal-binary.js';

const USUAL_PORTS: Ports = { server: 7233, ui: 8233 };
const NAMESPACE = 'default';
const RETENTION_MS = 30 * 24 * 60 * 60 * 1000;

/** What SQLite says of a damaged file, a half-made one, or one that another version laid out. */
const UNREADABLE_STORE =
  /file is not a database|is malformed|malformed database|unsupported file format|no such (table|column)|has no column named/;

/**
 * The CLI reports a port that is taken when it begins. If it loses the port a moment later, version 1.9.1
 * does not say so, but dereferences the listener that it failed to get in NewHTTPAPIServer.
 */
const LOST_PORT = /address already in use|only one usage of each socket address|frontend\.NewHTTPAPIServer/i;

interface Ports {
  server: number;
  ui: number;
}

export interface EmbeddedTemporal {
  address: string;
  uiUrl: string;
  stop(): Promise<void>;
}

/** Runs a Temporal server and its UI on the store in this home, which the caller must hold. */
export async function startTemporal(options: { home: string; warn: Warn }): Promise<EmbeddedTemporal> {
  const { warn } = options;
  const home = resolve(options.home);
  const program = await findTemporalCli();

  await endLeftover(home, 'temporal');

  async function launch(ports: Ports, signal?: AbortSignal): Promise<Child> {
    try {
      return await launchServer(home, program, ports, signal);
    } catch (error) {
      if (!(error instanceof ChildFailure && UNREADABLE_STORE.test(error.output))) throw error;

      const keptAt = await moveStoreAside(home);
      warn(
        `Temporal cannot read its store, which has been moved to ${keptAt}. It starts with an empty one, ` +
          `and open cases resume from Postgres. It said:\n${quoteOutput(error.output)}`,
      );
      return launchServer(home, program, ports, signal);
    }
  }

  const { ports, stop } = await supervise({ choosePorts, launch, lostPort: LOST_PORT, warn });
  return { address: `${LOOPBACK}:${ports.server}`, uiUrl: `http://${LOOPBACK}:${ports.ui}`, stop };
}

async function choosePorts(isFirstChoice: boolean): Promise<Ports> {
  const preferred = isFirstChoice ? USUAL_PORTS : undefined;
  return { server: await findFreePort(preferred?.server), ui: await findFreePort(preferred?.ui) };
}

async function launchServer(
  home: string,
  program: string,
  ports: Ports,
  signal?: AbortSignal,
): Promise<Child> {
  const cwd = storeFolder(home);
  await mkdir(cwd, { recursive: true, mode: 0o700 });

  const args = [
    ...['server', 'start-dev'],
    `--ip=${LOOPBACK}`,
    `--port=${ports.server}`,
    `--ui-port=${ports.ui}`,
    ...(await flagsAgainstNewsFeed(program)),
    // Relative, because the name is read as a URL: a "#" or "?" in the home's path would cut it short.
    '--db-filename=temporal.db',
    // More than twice the throughput of the defaults. What a power cut then loses, the sweep restores.
    '--sqlite-pragma=journal_mode=WAL',
    '--sqlite-pragma=synchronous=NORMAL',
    // Otherwise one account's backlog in a task queue stands before every other account's tasks.
    '--dynamic-config-value=matching.enableFairness=true',
    // At its default of 20, server 1.31 lets a task that closely follows another wait for 50 ms.
    '--dynamic-config-value=history.transferProcessorMaxPollRPS=1000',
  ];

  // These variables are meant for clients of some other server.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !name.startsWith('TEMPORAL_')),
  );
  // It does not start without a user name, which a container's uid may lack.
  env.USER ||= 'pacta';

  return startServer(
    { home, name: 'temporal', title: 'Temporal', program, args, cwd, env },
    { announcement: /^(Temporal )?UI: /m, setUp: () => ensureRetention(ports.server), signal },
  );
}

/** The UI would call an outside news feed. An older CLI has no such feed, and refuses the flag. */
async function flagsAgainstNewsFeed(program: string): Promise<string[]> {
  const flag = '--ui-disable-news-fetch';
  const { stdout } = await promisify(execFile)(program, ['server', 'start-dev', '--help']);

  return stdout.includes(flag) ? [flag] : [];
}

/** Finished workflows are otherwise kept for one day, which is too short to look into last week's case. */
async function ensureRetention(port: number): Promise<void> {
  const connection = await Connection.connect({
    address: `${LOOPBACK}:${port}`,
    connectTimeout: '30s',
    // gRPC would otherwise send even a loopback call to the proxy in https_proxy.
    channelArgs: { 'grpc.enable_http_proxy': 0 },
  });
  const { workflowService } = connection;

  try {
    await connection.withDeadline(Date.now() + 30_000, async () => {
      const { config } = await workflowService.describeNamespace({ namespace: NAMESPACE });
      if ((optionalTsToMs(config?.workflowExecutionRetentionTtl) ?? 0) >= RETENTION_MS) return;

      await workflowService.updateNamespace({
        namespace: NAMESPACE,
        config: { workflowExecutionRetentionTtl: msToTs(RETENTION_MS) },
      });
    });
  } finally {
    await connection.close();
  }
}

async function moveStoreAside(home: string): Promise<string> {
  const keptAt = join(home, `temporal.unreadable-${new Date().toISOString().replaceAll(':', '')}`);
  await rename(storeFolder(home), keptAt);
  return keptAt;
}

function storeFolder(home: string): string {
  return join(home, 'temporal');
}
