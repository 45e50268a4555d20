const LONGEST_PIECE = 8;

/** Typst breaks these scripts without spaces by itself, and cutting a joined script would change its letters. */
const NEVER_CUT = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Arabic}`;

const patterns = new Map<number, { longWord: RegExp; piece: RegExp }>();

/**
 * Cuts a text where a line may break although no space is there. A word wider than its line, such as a
 * hash, would otherwise run off the page. Nothing is inserted, so a hash copied from the PDF stays true.
 */
export function breakablePieces(text: string, room: number): string[] {
  const { longWord, piece } = patternsFor(Math.max(2, Math.floor(room)));
  const pieces: string[] = [];
  let start = 0;

  for (const word of text.matchAll(longWord)) {
    for (const { index } of word[0].matchAll(piece)) {
      if (index === 0) continue;

      pieces.push(text.slice(start, word.index + index));
      start = word.index + index;
    }
  }
  return [...pieces, text.slice(start)];
}

function patternsFor(room: number): { longWord: RegExp; piece: RegExp } {
  const known = patterns.get(room) ?? {
    longWord: new RegExp(String.raw`[^ \n${NEVER_CUT}]{${room + 1},}`, 'gu'),
    piece: new RegExp(String.raw`(?:\P{M}\p{M}*){1,${Math.min(LONGEST_PIECE, Math.ceil(room / 4))}}`, 'gu'),
  };
  patterns.set(room, known);
  return known;
}
