const RIGHT_TO_LEFT_SCRIPTS = String.raw`\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\u200f`;
const RIGHT_TO_LEFT = new RegExp(`[${RIGHT_TO_LEFT_SCRIPTS}]`, 'u');
const RIGHT_TO_LEFT_STRETCH = new RegExp(
  String.raw`([${RIGHT_TO_LEFT_SCRIPTS}][${RIGHT_TO_LEFT_SCRIPTS}\P{L}]*)`,
  'u',
);

/** The first letter decides, as it does for `dir="auto"` on the page that a signer reads. */
export function isRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(/[\p{L}\u200e\u200f]/u.exec(text)?.[0] ?? '');
}

/** Cuts a text wherever its letters change direction. */
export function directionalStretches(text: string): string[] {
  return text.split(RIGHT_TO_LEFT_STRETCH).filter((stretch) => stretch !== '');
}

/** For a left-to-right line. Otherwise the `21` of a date joins an Arabic name before it, and changes sides. */
export function closeOffRightToLeft(line: string): string {
  return directionalStretches(line)
    .map((stretch) => (isRightToLeft(stretch) ? stretch.replace(/.*[\p{L}\p{M}]/su, '$&\u200e') : stretch))
    .join('');
}
