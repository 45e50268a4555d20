/** The tags with which the model steers. The parties never see them, and cannot write one. */

const TAG_SOURCE = String.raw`[*_\x60]{0,3}\[\s*(?:next\s*[:：]([^\]\n]*)|(draft)|(close))\s*\][*_\x60.]*`;
const TAG = new RegExp(TAG_SOURCE, 'gi');
const LAST_TAG = new RegExp(`${TAG_SOURCE}$`, 'i');
const UNFINISHED_TAG = /\[\s*(?:next\b[^\]]*|n|ne|nex|d|dr|dra|draf|draft|c|cl|clo|clos|close)?\s*$/i;

// Local reasoning models put their thoughts in the answer.
const THOUGHTS = /<think>.*?(?:<\/think>|$)/gs;
const UNFINISHED_THOUGHT = /<(?:t|th|thi|thin|think)?$/;

const LONGEST_SPEECH = 6000;

export interface Tags {
  next?: string;
  wantsDraft: boolean;
  wantsToClose: boolean;
}

/** Only the tags that end the answer count. One in its middle could be quoted from a party. */
export function tagsOf(answer: string): Tags {
  const tags: Tags = { wantsDraft: false, wantsToClose: false };
  let rest = withoutThoughts(answer).trimEnd();

  for (let found = LAST_TAG.exec(rest); found; found = LAST_TAG.exec(rest)) {
    const [, next, draft, close] = found;
    if (next !== undefined) tags.next ??= next.trim();
    tags.wantsDraft ||= draft !== undefined;
    tags.wantsToClose ||= close !== undefined;
    rest = rest.slice(0, found.index).trimEnd();
  }
  return tags;
}

/** What the parties see of a whole answer. */
export function speechOf(answer: string): string {
  const text = withoutThoughts(answer).replace(TAG, '').replace(UNFINISHED_TAG, '');
  return storable(defang(text).trim().slice(0, LONGEST_SPEECH));
}

/** What they may see of an answer that is still coming. Whatever could yet turn into a tag is held back. */
export function speechSoFar(answer: string): string {
  // The last character may be half of an emoji.
  return speechOf(answer.replace(UNFINISHED_THOUGHT, '').replace(/[\ud800-\udbff]$/, '')).replace(
    /[*_`\s]{1,8}$/,
    '',
  );
}

/** Makes a tag in other text harmless, so that a model which repeats that text repeats no tag. */
export function defang(text: string): string {
  return text.replace(/[[［](?=[\s\p{Cf}]*(?:next|draft|close)\b)/giu, '(');
}

export function withoutThoughts(answer: string): string {
  return answer.replace(THOUGHTS, '');
}

/** A model can write what Postgres cannot store. */
export function storable(text: string): string {
  return text.toWellFormed().replaceAll('\0', '');
}
