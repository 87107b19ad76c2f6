import type { Diagnostic } from '../diagnostics';
import type { CompileOptions } from '../options';
import { preprocess } from '../preprocess/preprocess';
import { LineStore } from '../source/lines';
import { tokenSpan } from '../source/span';
import { gapToken } from '../source/token';
import { condition } from './conditions';
import { Unexpected } from './engine/mistakes';
import { rule } from './engine/rule';
import { readTokens } from './parser';
import type { Condition } from './tree';

export interface ParsedExpression {
  /** An operand or an arithmetic expression is a `bare-operand`. Absent after a syntax error. */
  readonly condition?: Condition;
  readonly diagnostics: readonly Diagnostic[];
}

const wholeCondition = rule('an expression', $ => {
  const result = $.parse(condition);
  $.action(() => {
    if (!$.atEnd) throw new Unexpected('the end of the expression');
  });
  return result;
});

/** Reads an expression or a condition by itself, as a debugger's watch gives it. */
export function parseExpression(text: string, options: CompileOptions): ParsedExpression {
  const { tokens, diagnostics } = preprocess(
    { path: '', text },
    {
      options: { ...options, sourceFormat: 'FREE' },
      copybooks: { resolve: () => undefined },
      lines: new LineStore(),
      readAsVariable: new Set(),
    },
  );
  if (tokens.length === 0) {
    diagnostics.error(
      'syntax-error',
      'Expected an expression.',
      tokenSpan(gapToken({ path: '', number: 1, text }, 0, 0)),
    );
    return { diagnostics: diagnostics.all };
  }
  const result = readTokens(tokens, options.dialect.name, diagnostics, undefined, pieces =>
    pieces.read(wholeCondition),
  );
  return { condition: result, diagnostics: diagnostics.all };
}
