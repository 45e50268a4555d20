import { canusign } from './canusign/protocol.js';
import { dealroom } from './dealroom/protocol.js';
import type { Protocol } from './http/protocol.js';
import type { Door } from './http/serve-routes.js';
import { offerHub } from './offer-hub/protocol.js';
import { servanda } from './servanda/protocol.js';
import { signerAuthority } from './signer-authority/protocol.js';

/** Where two protocols define the same route and a key opens both, the one listed first answers. */
export const PROTOCOLS: Protocol[] = [dealroom, servanda, offerHub, signerAuthority, canusign];

export const DOORS: Door[] = PROTOCOLS.flatMap((protocol) =>
  protocol.routes.map((route) => ({ protocol, route })),
);

export function doorOf(routeName: string): Door {
  const door = DOORS.find(({ route }) => route.name === routeName);
  if (!door) throw new Error(`No route is named ${routeName}.`);
  return door;
}

/** The protocol in whose error body a request for an unknown path is answered: that of the longest prefix. */
export function protocolOfPath(path: string): Protocol | undefined {
  const fitting = PROTOCOLS.flatMap((protocol) =>
    protocol.prefixes.filter((prefix) => path.startsWith(prefix)).map(({ length }) => ({ protocol, length })),
  );
  return fitting.sort((first, second) => second.length - first.length)[0]?.protocol;
}
