/** What a unit tells the runtime about its class as it is loaded. */
import { isMethod, isSuppliedClass, type Method, type Program, type Side } from '@cobol-studio/language';
import type { MethodDescription, PartDescription } from '@cobol-studio/runtime';
import type { Routine } from '../../ir/instructions';
import { call, construct, data, member, method, type Value, variable } from '../../ir/values';
import { instanceLayout } from '../../storage-plan';
import type { Builder } from '../builder';
import { noteSuppliedName } from '../extensions';
import { ImageWriter } from '../initial-values';
import { referencesIn } from './references';

export function noteClass(code: Builder, className: string): void {
  code.unit.declare('baseClass', undefined, () => call('defineBaseClass'));
  noteSuppliedName(code, className);
  if (!isSuppliedClass(className)) code.unit.calledNames.add(className);
}

/** `routine` makes one more function of the unit. */
export function defineClass(
  setUp: Builder,
  program: Program,
  routine: (program: Program, name: string, fill: (code: Builder) => void) => Routine,
): Routine[] {
  const { definition } = program;
  if (definition?.kind !== 'class') return [];
  for (const name of ['FJBASE', ...definition.parents]) noteClass(setUp, name);
  const cobolClass = setUp.unit.declare('class', program, () =>
    construct('CobolClass', program.name, data(definition.parents)),
  );
  return program.nestedPrograms.map(part => {
    const side = part.definition?.kind === 'factory' ? 'factory' : 'object';
    const initializer = routine(part, `initialize_${side}`, initializePart);
    setUp.evaluate(method(cobolClass, 'addPart', side, data(describePart(part)), variable(initializer.name)));
    for (const each of part.nestedPrograms.filter(isMethod)) addMethod(setUp, cobolClass, side, each);
    return initializer;
  });
}

function describePart(part: Program): PartDescription {
  const { offsets, size } = instanceLayout(part);
  return {
    size,
    references: [...offsets].flatMap(([area, offset]) => referencesIn(area, offset)),
    files: part.files.flatMap(({ area }) => offsets.get(area) ?? []),
  };
}

function initializePart(code: Builder): void {
  const writer = new ImageWriter(code, code.pin(call('selfAddress')));
  for (const [area, offset] of instanceLayout(code.program).offsets) writer.writeArea(area, offset);
  writer.flush();
}

function addMethod(setUp: Builder, cobolClass: Value, side: Side, each: Method): void {
  const { name, definition, parameters, returning } = each;
  const isElsewhere = definition.form === 'prototype';
  const description: MethodDescription = {
    selector: definition.selector,
    sizes: parameters.map(({ item, byValue }) => (item.anyLength || item.variableTable || byValue ? null : item.size)),
    required: parameters.findLastIndex(parameter => !parameter.optional) + 1,
    hasResult: returning !== undefined,
    unit: isElsewhere ? name : undefined,
  };
  if (isElsewhere) setUp.unit.calledNames.add(name);
  const entry = isElsewhere ? undefined : method(member(setUp.unit.programVariable(each), 'entries'), 'get', name);
  setUp.evaluate(method(cobolClass, 'addMethod', side, data(description), entry));
}
