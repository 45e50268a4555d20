import ipaddr from 'ipaddr.js';
import type { AddressRange } from '../../domain/webhooks/addresses.js';

/**
 * The nearest address that is not a trusted proxy's. Each proxy appends the address that it saw to X-Forwarded-For,
 * so the list is read from its end: whatever stands further left may be the client's own invention.
 */
export function clientAddress(peer: string, forwardedFor: string, proxies: AddressRange[]): string {
  const hops = forwardedFor.split(',');
  let address = peer.replace(/^::ffff:(?=\d+\.)/, '');

  while (isTrustedProxy(address, proxies)) {
    const further = readHop(hops.pop() ?? '');
    if (!further) break;
    address = further;
  }
  return address;
}

export function isTrustedProxy(text: string, proxies: AddressRange[]): boolean {
  if (proxies.length === 0 || !ipaddr.isValid(text)) return false;

  const address = ipaddr.process(text);
  return proxies.some((range) => range[0].kind() === address.kind() && address.match(range));
}

/** Some proxies add the port: `203.0.113.7:4711`, `[2001:db8::7]:4711`. */
function readHop(hop: string): string | undefined {
  const text = hop.trim().replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2');
  const isAddress = ipaddr.IPv4.isValidFourPartDecimal(text) || ipaddr.IPv6.isValid(text);
  return isAddress ? ipaddr.process(text).toString() : undefined;
}
