const RIGHT_TO_LEFT_LETTER =
  /[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Syriac}\p{Script=Thaana}\p{Script=Nko}]/u;

/** The first letter decides, as it does for `dir="auto"` on the page that a signer reads. */
export function isRightToLeft(text: string): boolean {
  const firstLetter = /[\p{L}\u200e\u200f]/u.exec(text)?.[0] ?? '';
  return firstLetter === '\u200f' || RIGHT_TO_LEFT_LETTER.test(firstLetter);
}
