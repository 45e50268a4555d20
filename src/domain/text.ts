/** One line with single spaces, whatever breaks and control characters were typed or pasted into it. */
export function foldToLine(text: string): string {
  return text
    .normalize('NFC')
    .replace(/[\s\p{Cc}\u200b]+/gu, ' ')
    .trim();
}

/** The form in which two spellings of one name or address are equal. */
export function comparable(text: string): string {
  return foldToLine(text.normalize('NFKC')).toLowerCase();
}

/** For people: `A`, `A and B`, `A, B and C`. */
export function listOf(items: string[]): string {
  return new Intl.ListFormat('en-GB').format(items);
}

/** Characters as people count them: an emoji is one, although it takes two UTF-16 units. */
export function countCharacters(text: string): number {
  return text.length - (text.match(/[\u{10000}-\u{10ffff}]/gu)?.length ?? 0);
}

export function isEmailAddress(text: string): boolean {
  return (
    text.length <= 254 && /^[^\s\p{C}@<>()[\],;:"\\]+@[\p{L}\p{N}-]+(\.[\p{L}\p{M}\p{N}-]+)+$/u.test(text)
  );
}
