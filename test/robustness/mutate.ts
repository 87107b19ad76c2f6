// Random edits of a text. Most exchange whole words, so that the result often gets past the parser.
import type { Random } from '../interop/random';

const WORD = /[NXBZ]?"[^"\n]*"|[\p{L}\d_@$#-]+(?:[.,]\d+)?/gu;
const NUMBERS = [
  '0',
  '1',
  '-1',
  '0.5',
  '-0',
  '19',
  '39',
  '256',
  '65536',
  '2147483648',
  '9'.repeat(18),
  '9'.repeat(38),
  '1E400',
];
const ODD_WORDS = [
  '""',
  '" "',
  '"給与"',
  'N"あ"',
  'X"00"',
  '__proto__',
  'constructor',
  'toString',
  'null',
  '[]',
  '{}',
  'true',
];
const MARKS = [
  ...'.,;:()[]{}<>=+-*/&"\'\\#%\n\t\r\0\x1a\u2028\ufeff\ud800あ',
  '**',
  '==',
  '::',
  '->',
  '(1:1)',
  '(1)',
  '(ALL)',
];

/** `vocabulary` holds words of the language that the text may lack. */
export function mutate(text: string, random: Random, vocabulary: readonly string[] = []): string {
  const words = [...text.matchAll(WORD)];
  const lines = text.split('\n');
  const at = random.between(0, text.length);
  const lineIndex = () => random.between(0, lines.length - 1);
  const replaceWord = (choose: (old: string) => string, among = words) => {
    const { 0: old = '', index = at } = random.pick(among) ?? {};
    return text.slice(0, index) + choose(old) + text.slice(index + old.length);
  };
  const known = new Set(vocabulary);
  const operands = words.filter(([word]) => !known.has(word));
  const anyOf = (among: typeof words) => random.pick(among)?.[0] ?? '';
  const swapOperand = () => replaceWord(() => anyOf(operands), operands);
  const edits = [
    ...Array(5).fill(swapOperand),
    () => replaceWord(() => random.pick([...NUMBERS, ...ODD_WORDS]), operands),
    () =>
      replaceWord(
        () => random.pick(NUMBERS),
        words.filter(([word]) => /^\d/.test(word)),
      ),
    () => replaceWord(() => anyOf(words)),
    () => replaceWord(old => `${old} ${random.pick(vocabulary) ?? anyOf(words)}`),
    () => replaceWord(old => old + random.pick(MARKS), operands),
    () => replaceWord(() => ''),
    () => lines.toSpliced(lineIndex(), 1).join('\n'),
    () => lines.toSpliced(lineIndex(), 0, random.pick(lines)).join('\n'),
    () => text.slice(0, at) + random.pick(MARKS) + text.slice(at + random.between(0, 2)),
    () => text.slice(0, at) + text.slice(at + random.between(1, 200)),
  ];
  return random.pick(edits)();
}
