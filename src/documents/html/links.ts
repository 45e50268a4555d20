const SAFE_PROTOCOLS = new Set(['http:', 'https:', 'mailto:']);
const LONGEST_LINK = 2000;

/** The address, if following it can only open a web page or write a mail. */
export function safeLink(address: string | undefined): string | undefined {
  if (address === undefined || !URL.canParse(address)) return undefined;

  const { protocol, href } = new URL(address);
  return SAFE_PROTOCOLS.has(protocol) && href.length <= LONGEST_LINK ? href : undefined;
}
