import { Client, Connection } from '@temporalio/client';
import type { WorkKind } from '../domain/standing.js';
import type { Settings } from '../settings.js';

export type TemporalAccess = Settings['temporal'] & { address: string };

/** Connects on first use, so that the API starts and takes writes while Temporal is down. */
export function openTemporal({ address, namespace, apiKey, tls }: TemporalAccess): Client {
  const connection = Connection.lazy({
    address,
    apiKey,
    tls,
    channelArgs: {
      // gRPC would otherwise back off for up to two minutes, and signals would wait long after Temporal is back.
      'grpc.max_reconnect_backoff_ms': 2000,
      // gRPC would send these calls to `https_proxy` even on loopback, while the worker's connection ignores it.
      'grpc.enable_http_proxy': 0,
    },
  });
  return new Client({ connection, namespace });
}

export function workflowIdOf(kind: WorkKind, id: string): string {
  return `${kind}/${id}`;
}
