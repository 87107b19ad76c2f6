/** The rules for a whole union, interface or operation, once its parts are known. */
import type { Definition, IdlType, Report, Span } from '../model';
import { INTEGER_RANGES } from './constants';
import { isFeature } from './scopes';
import { ancestorsOf, scopedName, underlying } from './types';

/** Undefined if a union cannot switch on the type. */
export function countOfValues(declared: IdlType): number | undefined {
  const type = underlying(declared);
  if (type.kind === 'named') return type.definition.kind === 'enum' ? type.definition.enumerators.length : undefined;
  if (type.kind === 'boolean') return 2;
  return type.kind in INTEGER_RANGES || /char|unknown/.test(type.kind) ? Infinity : undefined;
}

export function checkLabels(union: Definition & { kind: 'union' }, report: Report): void {
  const seen = new Set<unknown>();
  const DEFAULT = Symbol();
  let defaultSpan: Span | undefined;
  for (const member of union.contents) {
    for (const label of member.kind === 'case' ? member.labels : []) {
      const value = label === 'default' ? DEFAULT : label.value;
      if (seen.has(value)) report(member.span, 'bad-union', `A label of ${member.name} has been used already.`);
      if (value === DEFAULT) defaultSpan = member.span;
      seen.add(value);
    }
  }
  if (defaultSpan && seen.size > (countOfValues(union.discriminator) ?? Infinity)) {
    report(defaultSpan, 'bad-union', 'The other cases leave no value for the default.');
  }
}

/** Why `base` cannot be inherited or supported, if it cannot. */
export function baseProblem(
  heir: Definition & { bases: Definition[] },
  base: Definition,
  wanted: 'interface' | 'valuetype',
): string | undefined {
  if (base.kind !== wanted) return `it is not ${wanted === 'interface' ? 'an interface' : 'a value type'}`;
  if (!base.isComplete) return 'it has not been defined yet';
  if (heir.bases.includes(base)) return 'it is listed twice';
  if (heir.kind !== wanted || base.modifier === 'abstract') return undefined;
  if (heir.modifier === 'abstract') return 'it is not abstract';
  if (base.modifier === 'local' && heir.modifier !== 'local') return 'it is local';
  return wanted === 'valuetype' && heir.bases.length > 0 ? 'only the first base may have state' : undefined;
}

export function checkInheritedFeatures(heir: Definition, report: Report): void {
  const features = new Map<string, Definition>();
  for (const feature of ancestorsOf(heir).flatMap(base => base.contents.filter(isFeature))) {
    const other = features.get(feature.name.toLowerCase());
    if (other)
      report(heir.span, 'bad-base', `${heir.name} inherits both ${scopedName(other)} and ${scopedName(feature)}.`);
    features.set(feature.name.toLowerCase(), feature);
  }
}

export function checkOperation(operation: Definition & { kind: 'operation' | 'factory' }, report: Report): void {
  const { name, span, oneway, type, raises, contents } = operation;
  const hasOutput = contents.some(each => each.kind === 'parameter' && each.direction !== 'in');
  if (oneway && (hasOutput || type.kind !== 'void' || raises.length > 0)) {
    report(
      span,
      'bad-operation',
      `${name} is oneway, so it can have no result, no out or inout parameter and no raises.`,
    );
  }
  if (operation.kind === 'factory' && hasOutput) report(span, 'bad-operation', 'A factory has only in parameters.');
}
