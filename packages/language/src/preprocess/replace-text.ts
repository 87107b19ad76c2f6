// Applies replacements by the standard's rules: text words are compared one for one, separators and letter case
// outside literals do not count, the first pair that matches wins, and its product is not looked at again.
import { comparedText } from '../source/line-tokens';
import { scan } from '../source/scanner';
import { type Span, writtenEnds } from '../source/span';
import { deriveToken, isAttached, type Token } from '../source/token';
import { preprocessLimits, type TextAllowance } from './limits';
import type { Replacement } from './replacing-phrase';

/** The text that takes the place of `tokens[start..end)`. */
interface Match {
  readonly start: number;
  readonly end: number;
  readonly replacement: Replacement;
}

export function replaceText(
  tokens: readonly Token[],
  replacements: readonly Replacement[],
  allowance: TextAllowance,
  replacesTwice = true,
): readonly Token[] {
  if (replacements.length === 0) return tokens;
  const output: Token[] = [];
  // The tokens since the last separator, each with what was written in its place.
  let run: Produced[] = [];
  const flush = () => {
    for (const token of joinPartialWords(run)) output.push(token);
    run = [];
  };

  for (let index = 0; index < tokens.length && !allowance.isExhausted;) {
    const token = tokens[index];
    if (token.separator !== 'none') flush();
    const match = token.replaces && !replacesTwice ? undefined : findMatch(tokens, index, replacements);
    if (match) {
      const written = { first: token, last: tokens[match.end - 1] };
      run.push({ tokens: produce(match.replacement, written), written, isReplaced: true });
      allowance.spend(match.replacement.by.length);
    } else {
      run.push({ tokens: [token], written: { first: token, last: token }, isReplaced: false });
    }
    index = match?.end ?? index + 1;
  }
  flush();
  return output;
}

interface Produced {
  readonly tokens: readonly Token[];
  readonly written: Span;
  readonly isReplaced: boolean;
}

function findMatch(tokens: readonly Token[], start: number, replacements: readonly Replacement[]): Match | undefined {
  const token = tokens[start];
  for (const replacement of replacements) {
    const { part, pattern } = replacement;
    if (part === 'WHOLE') {
      const end = start + pattern.length;
      if (token.text !== pattern[0].text && token.kind !== 'string') continue;
      if (!pattern.every((word, offset) => isSameWord(word, tokens[start + offset]))) continue;
      if (!splitsAtPoint(tokens, start) && !splitsAtPoint(tokens, end)) return { start, end, replacement };
    } else if (token.kind === 'word') {
      const affix = imageOf(pattern).toUpperCase();
      const matches = part === 'LEADING' ? token.text.startsWith(affix) : token.text.endsWith(affix);
      if (matches) return { start, end: start + 1, replacement };
    }
  }
  return undefined;
}

function isSameWord(word: Token, token: Token | undefined): boolean {
  if (word.text === token?.text) return true;
  return (
    word.kind === 'string' &&
    token?.kind === 'string' &&
    word.text.replaceAll("'", '"') === token.text.replaceAll("'", '"')
  );
}

/** A picture such as ZZ9.99 is one text word, though it is scanned as three tokens. */
function splitsAtPoint(tokens: readonly Token[], boundary: number): boolean {
  const isInnerPoint = (index: number) =>
    tokens[index]?.kind === 'period' && isAttached(tokens[index]) && isAttached(tokens[index + 1]);
  return (
    (isInnerPoint(boundary) && isWordPart(tokens[boundary - 1])) ||
    (isInnerPoint(boundary - 1) && isWordPart(tokens[boundary]))
  );
}

function produce({ part, pattern, by }: Replacement, written: Span): Token[] {
  const { separator, inAreaA, image } = written.first;
  if (part !== 'WHOLE') {
    const { length } = imageOf(pattern);
    return rescan(
      part === 'LEADING' ? imageOf(by) + image.slice(length) : image.slice(0, -length) + imageOf(by),
      written,
    );
  }
  return by.map((token, index) =>
    deriveToken(token, {
      separator: index === 0 ? separator : token.separator,
      inAreaA: index === 0 ? inAreaA : token.inAreaA,
      onDebuggingLine: token.onDebuggingLine || written.first.onDebuggingLine,
      replaces: written,
    }),
  );
}

/** Makes one word of a replaced tag and the word parts that touch it: `WS-:TAG:-COUNT`. */
function joinPartialWords(run: readonly Produced[]): readonly Token[] {
  if (run.length === 1) return run[0].tokens;
  const output: Token[] = [];
  for (let start = 0; start < run.length;) {
    let end = start;
    while (end < run.length && run[end].tokens.every(isWordPart) && isUnbroken(run[end].tokens)) end++;
    const parts = run.slice(start, Math.max(end, start + 1));
    if (parts.length > 1 && parts.some(isReplacedTag)) {
      const written = { first: parts[0].written.first, last: parts[parts.length - 1].written.last };
      output.push(...rescan(parts.map(part => imageOf(part.tokens)).join(''), written));
    } else {
      for (const part of parts) for (const token of part.tokens) output.push(token);
    }
    start += parts.length;
  }
  // Where the first token was replaced by nothing, the next one takes over its separator.
  const { separator } = run[0]?.written.first ?? {};
  if (output.length > 0 && output[0].separator !== separator) output[0] = deriveToken(output[0], { separator });
  return output;
}

function isReplacedTag({ isReplaced, written }: Produced): boolean {
  return isReplaced && !(isWordPart(written.first) && isWordPart(written.last));
}

function isWordPart(token: Token | undefined): boolean {
  return token?.kind === 'word' || token?.kind === 'number' || token?.text === '-';
}

function isUnbroken(tokens: readonly Token[]): boolean {
  return tokens.every((token, index) => index === 0 || isAttached(token));
}

function imageOf(tokens: readonly Token[]): string {
  return tokens.map(token => token.image).join('');
}

/** The tokens of a partly replaced word. They lie where that word was written. */
function rescan(text: string, written: Span): Token[] {
  const { first, last } = writtenEnds(written);
  const place = { endLine: last.endLine, end: last.end, replaces: written };
  if (text.length > preprocessLimits.wordLength) {
    const message = `Replacement makes this word longer than ${preprocessLimits.wordLength} characters.`;
    return [deriveToken(first, { ...place, kind: 'gap', problem: { code: 'limit-exceeded', message } })];
  }
  const tokens: Token[] = [];
  scan(text, 0, text.length, (kind, start, end, scanned, problem) => {
    const image = text.slice(start, end);
    const separator = start === 0 ? written.first.separator : scanned;
    tokens.push(deriveToken(first, { ...place, kind, image, text: comparedText(kind, image), separator, problem }));
  });
  return tokens;
}
