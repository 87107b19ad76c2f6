/** From what a terminal sends to keys, which have the names that a key definition file gives them. */

/** One character that was typed, or a name such as `F02`, `SHIFT+TAB` or `ENTER`. */
export type Key = { readonly character: string; readonly name?: undefined } | { readonly name: string };

export const ESCAPE = '\x1b';

const CONTROLS: Readonly<Record<string, string | undefined>> = {
  '\r': 'ENTER',
  '\n': 'ENTER',
  '\t': 'TAB',
  '\b': 'BACKSPACE',
  '\x7f': 'BACKSPACE',
  '\x03': 'INTERRUPT',
  '\x0b': 'ERASE',
  '\x0c': 'REDRAW',
  [ESCAPE]: 'ESC',
};

const BY_LETTER: Readonly<Record<string, string | undefined>> = {
  ...{ A: 'UPARROW', B: 'DOWNARROW', C: 'RIGHTARROW', D: 'LEFTARROW', H: 'HOME', F: 'END' },
  ...{ M: 'ENTER', P: 'F01', Q: 'F02', R: 'F03', S: 'F04', Z: 'SHIFT+TAB' },
};

const BY_NUMBER: Readonly<Record<string, string | undefined>> = {
  ...{ 1: 'HOME', 2: 'INSERT', 3: 'DELETE', 4: 'END', 5: 'PAGEUP', 6: 'PAGEDN', 7: 'HOME', 8: 'END' },
  ...Object.fromEntries(
    [11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34].map((code, index) => [
      code,
      functionKey(index + 1),
    ]),
  ),
};

const MODIFIERS: Readonly<Record<string, string | undefined>> = { 1: '', 2: 'SHIFT+', 3: 'ALT+', 5: 'CTRL+' };

/** What follows the escape character. `[[A` is F1 on the Linux console. */
const SEQUENCE = /^(?:\[\[([A-E])|[[O](\d*)(?:;(\d+))?[\d;]*([A-Za-z~]))/;

export function functionKey(number: number): string {
  return `F${String(number).padStart(2, '0')}`;
}

/** Whether more of an escape sequence may be on its way. */
export function isUnfinished(text: string): boolean {
  return text.startsWith(ESCAPE) && /^(\[\[|[[O][\d;]*)?$/.test(text.slice(1));
}

/** The first key of some text, and how much of the text it took. */
export function decodeKey(text: string): { key: Key; length: number } {
  const match = text.startsWith(ESCAPE) && SEQUENCE.exec(text.slice(1));
  if (match) return { key: { name: nameOfSequence(match) ?? 'UNKNOWN' }, length: match[0].length + 1 };
  if (text.startsWith('\r\n')) return { key: { name: 'ENTER' }, length: 2 };
  const [character] = text;
  const key = /\p{Cc}/u.test(character) ? { name: CONTROLS[character] ?? 'UNKNOWN' } : { character };
  return { key, length: character.length };
}

function nameOfSequence([, consoleKey, number, modifier = '1', last]: RegExpExecArray): string | undefined {
  if (consoleKey) return functionKey('ABCDE'.indexOf(consoleKey) + 1);
  const name = last === '~' ? BY_NUMBER[number] : BY_LETTER[last];
  const prefix = MODIFIERS[modifier];
  return name && prefix !== undefined ? prefix + name : undefined;
}

/** A line of a file or a pipe, in which `{F2}` or `{SHIFT+TAB}` names a key. */
export function keysOfLine(line: string): Key[] {
  const named =
    /^\{((?:(?:SHIFT|CTRL|ALT)\+)?(?:F\d\d?|ESC|TAB|HOME|END|DELETE|INSERT|BACKSPACE|PAGEUP|PAGEDN|[A-Z]+ARROW))\}/;
  const keys: Key[] = [];
  for (let rest = line; rest !== '';) {
    const match = named.exec(rest);
    const { key, length } = match
      ? { key: { name: match[1].replace(/F(\d)$/, 'F0$1') }, length: match[0].length }
      : decodeKey(rest);
    keys.push(key);
    rest = rest.slice(length);
  }
  return [...keys, { name: 'ENTER' }];
}
