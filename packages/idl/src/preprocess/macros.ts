/** #define, as in C: with parameters, `#` and `##`. */
import { fault } from '../fault';
import { NESTING } from '../limits';
import type { Span } from '../model';
import { scan, type Token } from './scanner';

interface Macro {
  readonly parameters?: readonly string[];
  readonly body: readonly Token[];
}

export class Macros extends Map<string, Macro> {
  /** `spend` counts each token against the limits. */
  constructor(private readonly spend: (token: Token) => void) {
    super();
  }

  define([name, ...rest]: readonly Token[]): void {
    if (rest[0]?.text !== '(' || rest[0].span.start !== name.span.end) return void this.set(name.text, { body: rest });
    const close = rest.findIndex(({ text }) => text === ')');
    const list = rest.slice(1, close);
    const isList = list.every((token, index) => (index % 2 ? token.text === ',' : token.kind === 'word'));
    if (close < 0 || !isList)
      fault(name.span, 'bad-macro', `The parameters of ${name.text} must be names in parentheses.`);
    const parameters = list.filter(({ kind }) => kind === 'word').map(({ text }) => text);
    this.set(name.text, { parameters, body: rest.slice(close + 1) });
  }

  /** `active` are the macros being expanded, which stand for themselves. */
  expand(tokens: readonly Token[], output: Token[] = [], active: readonly string[] = []): Token[] {
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at];
      const macro = active.includes(token.text) ? undefined : this.get(token.text);
      if (!macro || (macro.parameters && tokens[at + 1]?.text !== '(')) {
        output.push(token);
        continue;
      }
      if (active.length >= NESTING) fault(token.span, 'limit', `Macros are nested more than ${NESTING} deep.`);
      let actuals: Token[][] = [];
      if (macro.parameters) [actuals, at] = this.readArguments(tokens, at, macro.parameters.length);
      this.expand(this.substitute(macro, actuals, token.span, active), output, [...active, token.text]);
    }
    return output;
  }

  private readArguments(tokens: readonly Token[], nameAt: number, count: number): [Token[][], number] {
    const name = tokens[nameAt];
    const actuals: Token[][] = [[]];
    for (let at = nameAt + 2, depth = 0; at < tokens.length; at++) {
      const token = tokens[at];
      this.spend(token);
      if (token.text === ')' && depth-- === 0) {
        if (actuals.length === count || (count === 0 && at === nameAt + 2)) return [actuals, at];
        fault(name.span, 'bad-macro', `${name.text} takes ${count} arguments, not ${actuals.length}.`);
      }
      if (token.text === '(') depth++;
      if (token.text === ',' && depth === 0) actuals.push([]);
      else actuals[actuals.length - 1].push(token);
    }
    return fault(name.span, 'bad-macro', `The arguments of ${name.text} have no closing parenthesis.`);
  }

  private substitute(
    { parameters = [], body }: Macro,
    actuals: Token[][],
    span: Span,
    active: readonly string[],
  ): Token[] {
    const result: Token[] = [];
    const actualAt = (at: number): Token[] | undefined => actuals[parameters.indexOf(body[at]?.text)];
    let canPaste = false;
    for (let at = 0; at < body.length; at++) {
      if (body[at].text === '##') continue;
      const joinsLast: boolean = body[at - 1]?.text === '##' && canPaste;
      let pieces = actualAt(at) ?? [{ ...body[at], span }];
      const quoted = body[at].text === '#' && actualAt(at + 1);
      if (quoted) {
        pieces = [{ ...body[at++], kind: 'quoted', text: JSON.stringify(spelling(quoted)), span }];
      } else if (actualAt(at) && body[at - 1]?.text !== '##' && body[at + 1]?.text !== '##') {
        // The empty name adds to the depth, and hides no macro.
        pieces = this.expand(pieces, [], [...active, '']);
      }
      canPaste = pieces.length > 0 || joinsLast;
      if (joinsLast && pieces.length > 0) {
        const joined = [...scan(span.file, result.pop()?.text + pieces[0].text)].map(token => ({ ...token, span }));
        pieces = [...joined, ...pieces.slice(1)];
      }
      for (const piece of pieces) {
        this.spend(piece);
        result.push(piece);
      }
    }
    return result;
  }
}

export function spelling(tokens: readonly Token[]): string {
  return tokens
    .map(({ text, span }, at) => (at > 0 && tokens[at - 1].span.end < span.start ? ` ${text}` : text))
    .join('');
}
