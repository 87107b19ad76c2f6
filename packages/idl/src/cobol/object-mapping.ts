/** The object-oriented mapping: classes for each definition, and three copybooks for each file. */
import type { Type } from '@cobol-studio/orb/descriptions';
import { describeOperations } from '../describe';
import type { Definition } from '../model';
import { constantEntries } from './constants';
import { dataClass } from './data-classes';
import { DataEntries } from './data-entries';
import { helperClass, helperOf } from './helper-classes';
import { interfaceClasses } from './interface-classes';
import { stemOf } from './names';
import { generatedFile, type GeneratedFile, indented } from './source-text';
import { allTypesIn, isType, type SequenceType, type TypeMap, typesOfOperation } from './type-map';

/** The type that it defines, and those that an interface's own operations use. */
export function typesOf(types: TypeMap, definition: Definition): Type[] {
  return [types.typeOf(definition), ...definition.contents.flatMap(describeOperations).flatMap(typesOfOperation)];
}

export function sequencesIn(types: TypeMap, definition: Definition): SequenceType[] {
  const found = allTypesIn(typesOf(types, definition)).filter(type => type.kind === 'sequence');
  return [...new Map(found.map(type => [types.nameOf(type, 'object'), types.whole(type) as SequenceType])).values()];
}

export function classesOf(types: TypeMap, definition: Definition): GeneratedFile[] {
  const withHelper = (type: Type) => {
    const hasClass = type.kind === 'sequence' || 'members' in type || 'cases' in type;
    const helper = helperClass(types, type, {}, []);
    return hasClass && types.classOf(type) ? [dataClass(types, type), helper] : [helper];
  };
  const own =
    definition.kind === 'interface' ? interfaceClasses(types, definition) : withHelper(types.typeOf(definition));
  return [...own, ...sequencesIn(types, definition).flatMap(withHelper)];
}

/** `definitions` are those that are written in the file itself. */
export function copybooksOf(types: TypeMap, file: string, definitions: readonly Definition[]): GeneratedFile[] {
  const entries = new DataEntries(types, 'object');
  const defined = definitions.filter(isType);
  const own = defined.map(definition => types.typeOf(definition));
  const helpers = own.map(type => helperOf(types.nameOf(type, 'object')));
  const classes = types.classesIn(defined.flatMap(definition => typesOf(types, definition)));
  const typedefs = own
    .filter(type => type.kind === 'alias' || !types.classOf(type))
    .flatMap(type => entries.of({ name: types.nameOf(type, 'object'), type, clause: 'TYPEDEF' }));
  const stem = stemOf(file);
  return [
    generatedFile(`${stem}--REP.cbl`, indented([...classes, ...helpers].map(name => `CLASS ${name}`))),
    generatedFile(`${stem}--CONST.cbl`, constantEntries(definitions, 'object')),
    generatedFile(`${stem}--COPY.cbl`, typedefs),
  ];
}
