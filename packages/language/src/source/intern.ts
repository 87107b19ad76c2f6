/** Enough for the names of a very large program. Beyond it the table starts again, so that it cannot grow for ever. */
const MAX_WORDS = 200_000;

const words = new Map<string, string>();

/**
 * One string for all occurrences of a word. Every pass compares the words of all tokens, and most of its time would go
 * on fetching separate copies from memory. Using it as a key also makes V8 let go of the line that it was cut from.
 */
export function intern(word: string): string {
  const known = words.get(word);
  if (known !== undefined) return known;
  if (words.size >= MAX_WORDS) words.clear();
  const [own] = Object.keys({ __proto__: null, [word]: true });
  words.set(own, own);
  return own;
}
