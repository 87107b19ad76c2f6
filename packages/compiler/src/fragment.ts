/**
 * Compiles what a user types into a debugger, with the same lowering as the program itself. The result is the body of
 * a function of `runtime`, `statics` and `slots` (those of the loaded unit), which returns the function to call.
 */
import type { Condition, Expression, Program, Reference } from '@cobol-studio/language';
import type { DebugInformation } from './compile';
import { CodeWriter } from './emit/code-writer';
import { RoutineWriter } from './emit/routine-writer';
import { importLine, writeConstants, writeDeclarations } from './emit/unit';
import { ValuePrinter } from './emit/values';
import { address, array, call, method, toValue, type Value } from './ir/values';
import { Lowering } from './lower/lowering';
import { locateField } from './lower/operands/places';
import { toDecimal } from './lower/operands/quantity';
import { textArguments } from './lower/operands/text';
import { UnitBuilder } from './lower/unit-builder';

export type Fragment =
  /** Gives a boolean. */
  | { readonly kind: 'condition'; readonly condition: Condition }
  /** Gives the number in plain notation. */
  | { readonly kind: 'number'; readonly expression: Expression }
  /** Gives bytes. */
  | { readonly kind: 'text'; readonly expression: Expression }
  /** Gives the address and the length. */
  | { readonly kind: 'location'; readonly reference: Reference }
  | { readonly kind: 'move'; readonly source: Expression; readonly target: Reference };

/** Subscripts are always checked, and arithmetic that fails throws. Undefined for a fragment that needs a program. */
export function compileFragment(
  fragment: Fragment,
  program: Program,
  { outermost, storage }: DebugInformation,
): string | undefined {
  // A fragment names no paragraph, and numbering them all would make every watch cost as much as the program is long.
  const builder = new UnitBuilder({ ...outermost, paragraphs: [], nestedPrograms: [] }, storage);
  const code = new Lowering(builder, {
    ...program,
    options: { ...program.options, checkBounds: true, check: undefined },
  });
  code.add({ kind: 'return', value: lowerFragment(code, fragment) });
  if (builder.calledNames.size > 0 || builder.hasDynamicCalls || builder.invokesMethods) return undefined;

  const out = new CodeWriter();
  const values = new ValuePrinter(storage, new Map());
  writeConstants(out, values, builder);
  writeDeclarations(out, values, builder);
  new RoutineWriter(out, values).writeRoutine(code.finish('fragment'));
  values.accessors.lines().forEach(line => out.line(line));
  out.line('return fragment;');
  return out.textUnder(importLine(values));
}

function lowerFragment(code: Lowering, fragment: Fragment): Value {
  switch (fragment.kind) {
    case 'condition':
      return code.condition(fragment.condition);
    case 'number':
      return method(toDecimal(code.quantity(fragment.expression)), 'toString');
    case 'text':
      return call('copyOf', ...textArguments(code.text(fragment.expression)));
    case 'location': {
      const { place, length } = locateField(code, fragment.reference);
      return array([address(place, 'read'), length]);
    }
    case 'move':
      code.action({ kind: 'move', source: fragment.source, targets: [fragment.target] });
      return toValue(undefined);
  }
}
