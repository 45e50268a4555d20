import ipaddr from 'ipaddr.js';

export type AddressRange = [ipaddr.IPv4 | ipaddr.IPv6, number];

// The library calls whatever it has no other name for "unicast", `::7f00:1` among them.
const GLOBAL_IPV6 = ipaddr.IPv6.parseCIDR('2000::/3');

/** A range in CIDR form, or one address. */
export function parseAddressRange(text: string): AddressRange | undefined {
  const [address = ''] = text.split('/');
  if (!ipaddr.IPv4.isValidFourPartDecimal(address) && !ipaddr.IPv6.isValid(address)) return undefined;

  const cidr = text.includes('/') ? text : `${text}/${text.includes(':') ? 128 : 32}`;
  return ipaddr.isValidCIDR(cidr) ? ipaddr.parseCIDR(cidr) : undefined;
}

/** Whether a webhook may be sent to this IP address: it is public, or the operator has allowed its range. */
export function mayDial(text: string, allowed: AddressRange[]): boolean {
  if (!ipaddr.isValid(text)) return false;

  // `process` turns `::ffff:10.0.0.1` into the IPv4 address that it reaches.
  const address = ipaddr.process(text);
  const isAllowed = allowed.some((range) => range[0].kind() === address.kind() && address.match(range));
  const isPublic = address.range() === 'unicast' && (address.kind() === 'ipv4' || address.match(GLOBAL_IPV6));

  return isAllowed || isPublic;
}

/** Why a URL cannot be a webhook's, as far as can be told without resolving its name. */
export function faultOfWebhookUrl(text: string, allowed: AddressRange[]): string | undefined {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') return 'must be an http or https URL';
  if (url.username !== '' || url.password !== '') return 'must not hold a user name or a password';

  const addresses = evidentAddresses(url.hostname);
  if (addresses.length > 0 && !addresses.some((address) => mayDial(address, allowed))) {
    return 'points to a private address, which PACTA_WEBHOOK_ALLOW does not list';
  }
  return undefined;
}

function evidentAddresses(hostname: string): string[] {
  if (/(^|\.)localhost\.?$/.test(hostname)) return ['127.0.0.1', '::1'];

  const literal = hostname.replace(/^\[|\]$/g, '');
  return ipaddr.isValid(literal) ? [literal] : [];
}
