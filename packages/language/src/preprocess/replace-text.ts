// Applies replacements by the standard's rules: text words are compared one for one, separators and letter case
// outside literals do not count, the first pair that matches wins, and its product is not looked at again.
import { comparedText } from '../source/line-tokens';
import { scan } from '../source/scanner';
import { type Span, writtenEnds } from '../source/span';
import { deriveToken, isAttached, type Token } from '../source/token';
import { preprocessLimits, type TextAllowance } from './limits';
import { imageOf, isWordPart, ReplacementFinder } from './replacement-finder';
import type { Replacement } from './replacing-phrase';

export function replaceText(
  tokens: readonly Token[],
  replacements: readonly Replacement[],
  allowance: TextAllowance,
  replacesTwice = true,
): readonly Token[] {
  if (replacements.length === 0) return tokens;
  const finder = new ReplacementFinder(replacements);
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
    const replacement = token.replaces && !replacesTwice ? undefined : finder.find(tokens, index);
    index += replacement?.part === 'WHOLE' ? replacement.pattern.length : 1;
    const written = { first: token, last: tokens[index - 1] };
    if (replacement) {
      run.push({ tokens: produce(replacement, written), written, isReplaced: true });
      allowance.spend(replacement.by.length);
    } else {
      run.push({ tokens: [token], written, isReplaced: false });
    }
  }
  flush();
  return output;
}

interface Produced {
  readonly tokens: readonly Token[];
  readonly written: Span;
  readonly isReplaced: boolean;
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

function isUnbroken(tokens: readonly Token[]): boolean {
  return tokens.every((token, index) => index === 0 || isAttached(token));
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
