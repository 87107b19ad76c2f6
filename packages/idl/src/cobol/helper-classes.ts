/** The --HELPER of a type or an interface, which holds its description. */
import type { Description, Type } from '@cobol-studio/orb/descriptions';
import { classFile, type MethodParts, RESULT } from './class-text';
import { DataEntries } from './data-entries';
import { descriptionEntries, type GeneratedFile, literalOf } from './source-text';
import { allTypesIn, type TypeMap } from './type-map';

export const helperOf = (name: string) => `${name}--HELPER`;
export const stubOf = (name: string) => `${name}--STUB`;

/** Naming its helper in a statement brings the helper into every build that has the class. */
export function helperMethod(className: string): MethodParts {
  return {
    id: 'IDL-HELPER',
    result: [`01 ${RESULT} OBJECT REFERENCE.`],
    body: [`SET ${RESULT} TO ${helperOf(className)}`],
  };
}

/** `parts` are the types whose objects the runtime may have to make. */
export function helperClass(
  types: TypeMap,
  type: Type,
  description: Omit<Description, 'version'>,
  parts: readonly Type[],
): GeneratedFile {
  const name = types.nameOf(type, 'object');
  const entries = new DataEntries(types, 'object');
  const classes = types.classesIn([type, ...parts]);
  const interfaces = types.classesIn(allTypesIn([type, ...parts]).filter(({ kind }) => kind === 'object'));
  const stubs = interfaces.filter(each => each !== 'CORBA-OBJECT').map(stubOf);
  const anyValue: [string, string[]] = ['ANY-VALUE', ['01 ANY-VALUE OBJECT REFERENCE CORBA-ANY.']];
  const describe: MethodParts = {
    id: 'DESCRIBE',
    comment: 'For the runtime, which makes objects of the classes that are named here.',
    body: [
      ...[...classes, ...stubs].map(each => `SET NEEDED-CLASS TO ${each}`),
      'CALL "CORBA--DESCRIBE" USING IDL-DESCRIPTION',
    ],
  };
  const identify: MethodParts[] =
    'id' in type
      ? [
          {
            id: 'REPOSITORY-ID',
            result: [`01 ${RESULT} PIC X ANY LENGTH.`],
            body: [`MOVE ${literalOf(type.id)} TO ${RESULT}`],
          },
        ]
      : [];
  const insert: MethodParts = {
    id: 'INSERT-VALUE',
    parameters: new Map([anyValue, ['GIVEN-VALUE', entries.of({ name: 'GIVEN-VALUE', type })]]),
    body: [`CALL "CORBA--INSERT" USING "${name}" ANY-VALUE GIVEN-VALUE`],
  };
  const extract: MethodParts = {
    id: 'EXTRACT-VALUE',
    parameters: new Map([anyValue]),
    result: entries.of({ name: RESULT, type }),
    body: [`CALL "CORBA--EXTRACT" USING "${name}" ANY-VALUE ${RESULT}`],
  };
  return classFile({
    name: helperOf(name),
    comment: `Describes ${name}, and puts it into and takes it out of an any.`,
    parents: ['FJBASE'],
    uses: ['CORBA-ANY', ...classes, ...stubs],
    factoryData: [
      '01 NEEDED-CLASS OBJECT REFERENCE.',
      ...descriptionEntries({ type: types.mapped(type), ...description }),
    ],
    factoryMethods: [describe, ...identify, insert, extract],
  });
}
