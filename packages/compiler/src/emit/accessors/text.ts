/**
 * Moves and comparisons of short text whose lengths are known, written out a word at a time. Each pair of lengths has
 * one function in a unit, which V8 inlines where the runtime's general loop would be too large.
 */

const SPACES = 0x20202020;
const WORD = 4;

interface Chunk {
  readonly offset: number;
  readonly size: 1 | 2 | 4;
}

/** Covers a range with the fewest chunks. The last may overlap the one before it. */
function chunksOf(start: number, end: number): Chunk[] {
  const length = end - start;
  const size = length >= WORD ? WORD : length >= 2 ? 2 : 1;
  const count = Math.ceil(Math.max(length, 0) / size);
  return Array.from({ length: count }, (_, index) => ({ offset: Math.min(start + index * size, end - size), size }));
}

function addressOf(base: string, { offset }: Chunk): string {
  return offset === 0 ? base : `${base} + ${offset}`;
}

/** Takes `from` and `to`. All is read before anything is written, as the two may overlap. */
export function textMover(view: string, sourceLength: number, targetLength: number): string {
  const copied = chunksOf(0, Math.min(sourceLength, targetLength));
  const loads = copied.map(
    (chunk, index) => `const word${index} = ${view}.getInt${chunk.size * 8}(${addressOf('from', chunk)}, true);`,
  );
  const stores = copied.map((chunk, index) => store(view, chunk, `word${index}`));
  const padding = chunksOf(sourceLength, targetLength).map(chunk => store(view, chunk, String(SPACES)));
  return [...loads, ...stores, ...padding].join(' ');
}

/** Takes `to` and `byte`. */
export function textFiller(view: string, length: number): string {
  const stores = chunksOf(0, length).map(chunk => store(view, chunk, 'word'));
  return ['const word = Math.imul(byte, 0x01010101);', ...stores].join(' ');
}

function store(view: string, chunk: Chunk, value: string): string {
  return `${view}.setInt${chunk.size * 8}(${addressOf('to', chunk)}, ${value}, true);`;
}

/** Takes `left` and `right`. Big-endian words are ordered as their bytes are. */
export function textComparer(view: string, leftLength: number, rightLength: number): string {
  const common = Math.min(leftLength, rightLength);
  const chunks = [...chunksOf(0, common), ...chunksOf(common, Math.max(leftLength, rightLength))];
  const read = (base: string, length: number, chunk: Chunk) =>
    chunk.offset < length
      ? `${view}.getUint${chunk.size * 8}(${addressOf(base, chunk)})`
      : String(SPACES >>> (8 * (WORD - chunk.size)));
  const tests = chunks.map(
    chunk =>
      `if ((one = ${read('left', leftLength, chunk)}) !== (other = ${read('right', rightLength, chunk)})) return one < other ? -1 : 1;`,
  );
  return ['let one, other;', ...tests, 'return 0;'].join(' ');
}
