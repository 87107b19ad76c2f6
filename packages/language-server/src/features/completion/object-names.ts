/** The classes and methods that can be typed at the cursor. */
import { invocableMethods, type Method, type Token } from '@cobol-studio/language';
import { type Cursor, currentStatement } from '../../names/cursor';

/** The operand whose method is about to be named, after INVOKE or before `::`. */
export function invokedOperand(cursor: Cursor): readonly Token[] | undefined {
  const statement = currentStatement(cursor);
  const isInline = statement.at(-1)?.text === ':' && statement.at(-2)?.text === ':';
  if (isInline) return statement.slice(operandStart(statement, statement.length - 2), -2);
  const isWhole =
    statement[0]?.text === 'INVOKE' && statement.length > 1 && !/^(OF|IN|AS)$/.test(statement.at(-1)?.text ?? '');
  return isWhole && operandStart(statement, statement.length) === 1 ? statement.slice(1) : undefined;
}

/** Walks back over subscripts, qualifiers, AS and earlier invocations. */
function operandStart(tokens: readonly Token[], end: number): number {
  let index = end - 1;
  for (let depth = 0; index > 0; index--) {
    const { text } = tokens[index];
    if (text === ')') depth++;
    else if (text === '(') depth--;
    else if (depth === 0 && !/^(OF|IN|AS|:)$/.test(text) && !/^(OF|IN|AS|:)$/.test(tokens[index - 1].text)) break;
  }
  return index;
}

/** Without those of properties, which no literal can name. */
export function methodsAt(cursor: Cursor): Method[] {
  const text = invokedOperand(cursor)
    ?.map(({ image }) => image)
    .join(' ');
  const methods = text !== undefined && cursor.program ? invocableMethods(text, cursor.program) : [];
  return methods.filter(({ definition }) => !definition.selector.startsWith('_'));
}
