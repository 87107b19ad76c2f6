/** INVOKE, in-line invocations and properties, RAISE, and the objects that no item holds. */
import {
  type Argument,
  foldsNames,
  type Invoke,
  type MethodChoice,
  type ObjectValue,
  type Raise,
} from '@cobol-studio/language';
import { call, method, toValue, type Value } from '../../ir/values';
import type { Builder } from '../builder';
import { noteClass } from '../objects/classes';
import { locateField } from '../operands/places';
import { decodedName } from '../operands/text';
import { passArguments, receiveValue } from './call-arguments';

export function lowerInvoke(code: Builder, { method: choice, arguments: operands, returning }: Invoke): void {
  const target = returning && locateField(code, returning, 'receiving');
  invokeMethod(code, choice, operands, target?.length);
  if (target) receiveValue(code, target, toValue(0));
}

/** `resultSize` is that of the item after RETURNING. */
export function invokeMethod(
  code: Builder,
  choice: MethodChoice,
  operands: readonly Argument[],
  resultSize?: Value,
): void {
  const object = code.pin(code.integer(choice.object));
  const selector = code.pin(selectorOf(code, choice));
  const isStrict = code.program.options.check?.conformance === true;
  code.usesObjects = code.unit.invokesMethods = true;
  // CDCORBA's one result of a generated class.
  if (choice.selector === 'GET-COSNAMINGR') noteClass(code, 'COSNAMING-NAMINGCONTEXT');
  passArguments(code, operands, undefined, () => {
    code.evaluate(call('wantResultSize', resultSize ?? 0));
    code.evaluate(
      choice.isChecked
        ? call('invokeMethod', object, selector, choice.fromClass)
        : call('invokeUnchecked', object, selector, resultSize !== undefined, isStrict),
    );
  });
}

function selectorOf(code: Builder, { selector }: MethodChoice): Value {
  if (typeof selector === 'string') return toValue(selector);
  const name = decodedName(code, code.text(selector));
  return foldsNames(code.program.options, 'word') ? method(name, 'toUpperCase') : name;
}

export function objectHandle(code: Builder, node: ObjectValue): Value {
  const { className, side, only = false, followsSelf } = node.type;
  if (node.origin === 'exception') return call('exceptionHandle');
  if (node.origin !== 'view') {
    noteClass(code, className ?? '');
    return call('factoryHandle', className);
  }
  const viewed = code.integer(node.viewed);
  const { definition } = code.program;
  if (className === undefined) return viewed;
  if (!followsSelf || definition?.kind !== 'method') return call('viewObject', viewed, side, className, only);
  const self = code.integer({ kind: 'reference', item: definition.self, subscripts: [] });
  return call('viewObject', viewed, side, call('classNameOf', self), false);
}

export function lowerRaise(code: Builder, { object, inCaller }: Raise): void {
  const isNull = object.kind === 'figurative';
  code.evaluate(call(inCaller ? 'raiseInCaller' : 'raise', isNull ? 0 : code.integer(object)));
  code.usesObjects = true;
}
