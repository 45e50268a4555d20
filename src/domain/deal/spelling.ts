import { comparable } from '../text.js';

type Speller<Item> = (typed: string) => Item | undefined;

/**
 * Finds an item by its id, in whatever letter case and spacing that was typed. A template may tell two ids
 * apart by case alone, so an exact match comes first, and a spelling that fits several finds none.
 */
export function spellerOf<Item>(
  items: Item[],
  idOf: (item: Item) => string,
  fold: (text: string) => string = comparable,
): Speller<Item> {
  const exact = new Map(items.map((item) => [idOf(item), item]));
  let loose: Map<string, Item | undefined> | undefined;

  function foldAll(): Map<string, Item | undefined> {
    const folded = new Map<string, Item | undefined>();
    for (const item of items) {
      const key = fold(idOf(item));
      folded.set(key, folded.has(key) ? undefined : item);
    }
    return folded;
  }

  return (typed) => {
    if (exact.has(typed)) return exact.get(typed);

    loose ??= foldAll();
    return loose.get(fold(typed));
  };
}

/** The place of the first id that an earlier one repeats, or -1. */
export function findRepeat(ids: string[]): number {
  return ids.findIndex((id, index) => ids.indexOf(id) < index);
}
