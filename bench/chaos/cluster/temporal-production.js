import { writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { msToTs } from '@temporalio/common';
import { runChild } from '../../../dist/cli/services/child.js';
import { openTemporal } from '../../../dist/outbox/temporal.js';
import { persist } from '../waiting.js';
import { startDatabase } from './postgres.js';
import { choosePort, environmentWith, startService } from './service.js';

const SCHEMAS = { temporal: 'postgresql/v12/temporal', temporal_visibility: 'postgresql/v12/visibility' };
const SERVICES = ['frontend', 'history', 'matching', 'worker'];
const NAMESPACE = 'default';
const ALREADY_EXISTS = 6;

/** Temporal's production server on a Postgres of its own. `programs` is a folder with its `server` and `sql`. */
export async function startProductionTemporal(run, programs) {
  const database = await startDatabase(run, 'temporal-postgres');
  const login = new URL(database.url);

  async function createStore() {
    for (const [name, schema] of Object.entries(SCHEMAS)) {
      await database.query(`drop database if exists ${name} with (force)`);
      await database.query(`create database ${name}`);
      await runSchemaTool(run, programs, login, [`--db=${name}`, 'setup-schema', '--version=0.0']);
      await runSchemaTool(run, programs, login, [`--db=${name}`, 'update-schema', `--schema-name=${schema}`]);
    }
  }
  await createStore();

  const config = await configure(login);
  const address = config.clusterMetadata.clusterInformation.active.rpcAddress;
  const configFile = join(run.folder, 'temporal.yaml');
  await writeFile(configFile, JSON.stringify(config), { mode: 0o600 });

  const server = await startService(run, {
    name: 'temporal',
    program: resolve(programs, 'server'),
    args: [`--config-file=${configFile}`, '--allow-no-auth', 'start'],
    env: environmentWith({}),
    announcement: /Starting to serve on frontend listener/,
    setUp: () => ensureNamespace(run, address),
  });

  return { address, kill: server.kill, wipeStore: createStore };
}

function runSchemaTool({ folder }, programs, login, args) {
  return runChild({
    home: folder,
    cwd: folder,
    name: 'temporal-sql',
    title: 'Temporal’s schema tool',
    program: resolve(programs, 'sql'),
    args: ['--plugin=postgres12', `--ep=${login.hostname}`, `--port=${login.port}`, ...args],
    env: environmentWith({ SQL_USER: login.username, SQL_PASSWORD: decodeURIComponent(login.password) }),
  });
}

async function configure(login) {
  const storeIn = (databaseName, maxConns) => ({
    sql: {
      pluginName: 'postgres12',
      databaseName,
      connectAddr: login.host,
      connectProtocol: 'tcp',
      user: login.username,
      password: decodeURIComponent(login.password),
      maxConns,
      maxIdleConns: maxConns,
    },
  });

  const services = {};
  for (const name of SERVICES) {
    const ports = { grpcPort: await choosePort(), membershipPort: await choosePort() };
    services[name] = { rpc: { ...ports, bindOnLocalHost: true } };
  }
  const rpcAddress = `127.0.0.1:${services.frontend.rpc.grpcPort}`;

  return {
    log: { stdout: true, level: 'info' },
    persistence: {
      defaultStore: 'default',
      visibilityStore: 'visibility',
      numHistoryShards: 4,
      datastores: { default: storeIn('temporal', 10), visibility: storeIn('temporal_visibility', 2) },
    },
    global: { membership: { maxJoinDuration: '30s', broadcastAddress: '127.0.0.1' } },
    services,
    clusterMetadata: {
      failoverVersionIncrement: 10,
      masterClusterName: 'active',
      currentClusterName: 'active',
      clusterInformation: {
        active: { enabled: true, initialFailoverVersion: 1, rpcName: 'frontend', rpcAddress },
      },
    },
  };
}

/** What an operator does for a new store. The server takes some seconds to learn of its own namespace. */
async function ensureNamespace(run, address) {
  const { connection, workflowService } = openTemporal({ address, namespace: NAMESPACE, tls: false });
  const wanted = { namespace: NAMESPACE, workflowExecutionRetentionPeriod: msToTs('1 day') };

  try {
    await persist(run, async () => {
      await workflowService.registerNamespace(wanted).catch((error) => {
        if (error.code !== ALREADY_EXISTS) throw error;
      });
      await workflowService.countWorkflowExecutions({ namespace: NAMESPACE });
    });
  } finally {
    await connection.close();
  }
}
