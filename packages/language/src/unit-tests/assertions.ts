/** EXPECT and VERIFY, and the operand that VERIFY shares with MOCK. */
import type { Diagnostics } from '../diagnostics';
import { tokenSpan } from '../source/span';
import { deriveToken, type Token } from '../source/token';
import { fileVerbOf, standIn, standIns, type WrittenAssertion, writtenText } from './stand-ins';

export interface Rewritten {
  readonly assertion: WrittenAssertion;
  readonly tokens: readonly Token[];
}

/** After TO BE, these begin a test of their own. Anything else is a value to be equal to. */
const COMPARISON = /^([<>=]+|GREATER|LESS|NUMERIC|ALPHABETIC(-LOWER|-UPPER)?|POSITIVE|NEGATIVE)$/;

/** `EXPECT A TO BE B` becomes `IF A = B CONTINUE END-IF`. */
export function rewriteExpect(written: readonly Token[], diagnostics: Diagnostics): Rewritten | undefined {
  const [keyword, ...operands] = written;
  const text = writtenText(written);
  const last = written[written.length - 1];
  if (operands[0]?.text === 'STOP') {
    return { assertion: { kind: 'stop-run', text }, tokens: [standIn(keyword, 'CONTINUE')] };
  }
  const to = operands.findIndex(
    (token, index) => token.text === 'TO' && /^(BE|EQUAL)$/.test(operands[index + 1]?.text),
  );
  if (operands.length === 0 || to === 0 || (to > 0 && to + 2 === operands.length)) {
    const message = 'Write EXPECT item TO BE value, or EXPECT and a condition.';
    diagnostics.error('invalid-test', message, { first: keyword, last });
    return undefined;
  }
  let condition = operands;
  let holds = true;
  if (to > 0) {
    holds = operands[to - 1].text !== 'NOT';
    const value = operands.slice(to + 2);
    condition = operands.slice(0, holds ? to : to - 1);
    if (value.length === 1 && /^(TRUE|FALSE)$/.test(value[0].text)) holds = holds === (value[0].text === 'TRUE');
    else if (COMPARISON.test(value[0].text)) condition.push(...value);
    else condition.push(deriveToken(standIn(operands[to], '='), { kind: 'symbol' }), ...value);
  }
  const tokens = [standIn(keyword, 'IF'), ...condition, ...standIns(last, 'CONTINUE END-IF')];
  return { assertion: { kind: 'condition', holds, text }, tokens };
}

export function rewriteVerify(written: readonly Token[], diagnostics: Diagnostics): Rewritten | undefined {
  const [keyword, kind] = written;
  const end = written.findIndex(({ text }) => text === 'NEVER' || text === 'HAPPENED');
  const times = end > 2 ? timesOf(written.slice(end)) : undefined;
  const verb = fileVerbOf(kind);
  const tokens =
    times === undefined ? undefined : targetStatement(keyword, verb ? 'FILE' : kind.text, written.slice(2, end));
  if (times === undefined || !tokens || kind.text === 'FILE') {
    const message =
      'After VERIFY, write CALL "name", PARAGRAPH name, SECTION name, or a verb such as WRITE and a file; ' +
      'then HAPPENED ONCE, HAPPENED n TIMES or NEVER HAPPENED.';
    diagnostics.error('invalid-test', message, tokenSpan(keyword));
    return undefined;
  }
  return { assertion: { kind: 'count', verb, times, text: writtenText(written) }, tokens };
}

function timesOf(tokens: readonly Token[]): number | undefined {
  const phrase = tokens.map(token => token.text).join(' ');
  if (phrase === 'NEVER HAPPENED') return 0;
  if (phrase === 'HAPPENED ONCE') return 1;
  const count = /^HAPPENED (\d+) TIMES?$/.exec(phrase);
  return count ? Number(count[1]) : undefined;
}

/** A statement that takes the same operands as a MOCK or a VERIFY of this kind. */
export function targetStatement(keyword: Token, kind: string, operands: readonly Token[]): Token[] | undefined {
  const last = operands.at(-1);
  if (!last) return undefined;
  if (kind === 'CALL' && operands[0].kind === 'string')
    return [standIn(keyword, 'CALL'), ...operands, standIn(last, 'END-CALL')];
  const isQualified = operands.length === 3 && /^(OF|IN)$/.test(operands[1].text);
  if ((kind === 'PARAGRAPH' || kind === 'SECTION') && (operands.length === 1 || isQualified))
    return [standIn(keyword, 'PERFORM'), ...operands];
  return kind === 'FILE' && operands.length === 1 ? [standIn(keyword, 'CLOSE'), last] : undefined;
}
