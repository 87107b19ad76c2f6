// >>IF, >>ELIF, >>ELSE and >>END-IF: their conditions, and which lines they leave in.
import type { Diagnostics } from '../diagnostics';
import type { CompileOptions } from '../options';
import { wordOrContent } from './literal-text';
import type { Span } from './span';
import type { Token } from './token';

export interface CompilationVariable {
  readonly value: Token;
  /** Defined with CONSTANT, so that program text may use its name. */
  readonly isConstant: boolean;
}

export type CompilationVariables = Map<string, CompilationVariable>;

interface OpenIf {
  readonly span: Span;
  /** `waiting` until a branch is taken, `done` after it. */
  state: 'waiting' | 'taken' | 'done';
  hasElse: boolean;
}

const comparisons: Readonly<Record<string, ((order: number) => boolean) | undefined>> = {
  '=': order => order === 0,
  '<>': order => order !== 0,
  '<': order => order < 0,
  '<=': order => order <= 0,
  '>': order => order > 0,
  '>=': order => order >= 0,
};

const spelledOperators: Readonly<Record<string, string | undefined>> = { GREATER: '>', LESS: '<', EQUAL: '=', OR: '' };

export class ConditionalCompilation {
  private readonly open: OpenIf[] = [];

  constructor(
    private readonly variables: CompilationVariables,
    private readonly diagnostics: Diagnostics,
    private readonly definitions?: CompileOptions['definitions'],
  ) {}

  get isSkipping(): boolean {
    return this.open.length > 0 && this.open[this.open.length - 1].state !== 'taken';
  }

  /** Returns false for a directive that is not one of these. */
  apply(directive: string, operands: readonly Token[], span: Span): boolean {
    if (directive === 'IF') {
      const state = this.isSkipping ? 'done' : this.holds(operands, span) ? 'taken' : 'waiting';
      this.open.push({ span, state, hasElse: false });
      return true;
    }
    const isEnd = directive === 'END-IF' || directive === 'END';
    if (!isEnd && directive !== 'ELSE' && directive !== 'ELIF' && directive !== 'ELSE-IF') return false;

    const innermost = this.open.at(-1);
    if (!innermost || (innermost.hasElse && !isEnd)) {
      this.diagnostics.error('invalid-directive', `This ${directive} has no >>IF to belong to.`, span);
    } else if (isEnd) {
      this.open.pop();
    } else {
      innermost.hasElse = directive === 'ELSE';
      if (innermost.state !== 'waiting') innermost.state = 'done';
      else if (innermost.hasElse || this.holds(operands, span)) innermost.state = 'taken';
    }
    return true;
  }

  endFile(): void {
    for (const { span } of this.open.splice(0)) {
      this.diagnostics.error('invalid-directive', 'This >>IF has no >>END-IF in its file.', span);
    }
  }

  private holds(operands: readonly Token[], span: Span): boolean {
    const terms = operands.filter(token => !['IS', 'THAN', 'TO', 'NOT'].includes(token.text));
    const result = terms.length > 1 ? this.test(terms[0], terms.slice(1)) : undefined;
    if (result === undefined) {
      const message = 'Expected a condition such as NAME IS DEFINED or NAME = 1.';
      this.diagnostics.error('invalid-directive', message, span);
      return false;
    }
    return result !== operands.some(token => token.text === 'NOT');
  }

  private test(subject: Token, rest: readonly Token[]): boolean | undefined {
    if (rest.length === 1) {
      return rest[0].text === 'DEFINED' || rest[0].text === 'SET' ? this.valueOf(subject) !== undefined : undefined;
    }
    const operator = rest.slice(0, -1).map(token => spelledOperators[token.text] ?? token.text);
    const comparison = comparisons[operator.join('')];
    if (!comparison) return undefined;
    const left = this.valueOf(subject);
    const right = this.valueOf(rest[rest.length - 1]);
    return left !== undefined && right !== undefined && comparison(compare(left, right));
  }

  private valueOf(token: Token): number | string | undefined {
    const value = token.kind === 'word' ? this.variables.get(token.text)?.value : token;
    if (value) return value.kind === 'number' ? Number(value.text) : wordOrContent(value);
    const given = this.definitions?.[token.text];
    return given !== undefined && /^[+-]?\d+(\.\d+)?$/.test(given) ? Number(given) : given;
  }
}

function compare(left: number | string, right: number | string): number {
  if (typeof left === 'number' && typeof right === 'number') return left - right;
  const [one, other] = [String(left), String(right)];
  return one === other ? 0 : one < other ? -1 : 1;
}
