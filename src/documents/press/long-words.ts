const SHORTEST_CUT_WORD = 4;
const FINE_PIECE = 8;
const LONGEST_FINELY_CUT_TEXT = 2000;

/** Typst breaks these scripts without spaces by itself, and cutting a joined script would change its letters. */
const NEVER_CUT = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Arabic}`;

const patterns = new Map<number, RegExp>();

/**
 * Cuts a text where a line may break although no space is there. A word wider than its line, such as a
 * hash, would otherwise run off the page. Nothing is inserted, so a hash copied from the PDF stays true.
 */
export function breakablePieces(text: string, room: number): string[] {
  const longWord = longWordPattern(Math.max(SHORTEST_CUT_WORD, Math.floor(room)));
  const pieces: string[] = [];
  let start = 0;

  for (const word of text.matchAll(longWord)) {
    // Short pieces fill lines well, but Typst slows down on thousands of them.
    const pieceLength = Math.ceil(
      text.length > LONGEST_FINELY_CUT_TEXT ? room / 2 : Math.min(FINE_PIECE, room / 4),
    );
    const letters = [...word[0].matchAll(/\P{M}\p{M}*/gu)];

    for (const [count, { index }] of letters.entries()) {
      if (count === 0 || count % Math.max(2, pieceLength) !== 0) continue;

      pieces.push(text.slice(start, word.index + index));
      start = word.index + index;
    }
  }
  return [...pieces, text.slice(start)];
}

function longWordPattern(room: number): RegExp {
  const pattern = patterns.get(room) ?? new RegExp(String.raw`[^ \n${NEVER_CUT}]{${room + 1},}`, 'gu');
  patterns.set(room, pattern);
  return pattern;
}
