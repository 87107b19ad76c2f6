/** The class of an interface, its stub and its helper. */
import type { Operation } from '@cobol-studio/orb/descriptions';
import { describeOperations } from '../describe';
import { signatureOf } from '../editor/signature';
import type { Definition } from '../model';
import { classFile, type MethodParts, RESULT } from './class-text';
import { DataEntries, type Entry } from './data-entries';
import { helperClass, helperOf, stubOf } from './helper-classes';
import { selectorOf, wordOf } from './names';
import { type GeneratedFile, literalOf } from './source-text';
import { type TypeMap, typesOfOperation } from './type-map';

/** All of a method but its statements. */
export function methodHeader(
  types: TypeMap,
  feature: Definition,
  operation: Operation,
  describe: (entry: Entry) => string[],
): Omit<MethodParts, 'body'> {
  const selector = selectorOf(operation.name);
  const accessor = /^_([GS]ET)_(.*)/.exec(selector);
  const word = wordOf([selector], 'object');
  const parameters = operation.parameters.map(({ name, type }) => {
    const plain = wordOf([name], 'object');
    const item = types.outermostWords.has(plain) ? wordOf(['IDL', name, 'VALUE'], 'object') : plain;
    return [item, describe({ name: item, type })] as const;
  });
  return {
    id: accessor ? `${accessor[1]} PROPERTY ${accessor[2]}` : `${word} AS "${selector}"`,
    comment: signatureOf(feature),
    parameters: new Map(parameters),
    result: operation.result.kind === 'void' ? undefined : describe({ name: RESULT, type: operation.result }),
    raises: operation.raises.map(raised => types.nameOf(raised, 'object')),
  };
}

export function interfaceClasses(types: TypeMap, definition: Definition & { bases: Definition[] }): GeneratedFile[] {
  const described = types.interfaceOf(definition);
  const { className: name, scopedName } = described;
  const entries = new DataEntries(types, 'object');
  const parts = described.operations.flatMap(typesOfOperation);
  const methods = definition.contents.flatMap(feature =>
    describeOperations(feature).map((operation): MethodParts => {
      const header = methodHeader(types, feature, operation, entry => entries.of(entry));
      const operands = [...(header.parameters?.keys() ?? []), ...(header.result ? [RESULT] : [])];
      const call = `CALL "CORBA--INVOKE" USING SELF ${literalOf(operation.name)} ${operands.join(' ')}`;
      return { ...header, body: [call] };
    }),
  );
  const narrow: MethodParts = {
    id: 'NARROW OVERRIDE',
    comment: `Gives NULL if the object is no ${scopedName}.`,
    parameters: new Map([['GIVEN-OBJECT', ['01 GIVEN-OBJECT OBJECT REFERENCE CORBA-OBJECT.']]]),
    result: [`01 ${RESULT} OBJECT REFERENCE ${name}.`],
    body: [`SET IDL-HELPER TO ${helperOf(name)}`, `CALL "CORBA--NARROW" USING "${name}" GIVEN-OBJECT ${RESULT}`],
  };
  const bases = definition.bases.map(({ path }) => wordOf(path, 'object'));
  return [
    classFile({
      name,
      comment: `The interface ${scopedName}. Clients invoke it, and a server's class inherits from it and overrides its methods.`,
      parents: bases.length > 0 ? bases : ['CORBA-OBJECT'],
      uses: ['CORBA-OBJECT', helperOf(name), ...types.classesIn(parts)],
      factoryData: ['01 IDL-HELPER OBJECT REFERENCE.'],
      factoryMethods: [narrow],
      methods,
    }),
    classFile({ name: stubOf(name), comment: `A ${scopedName} that is reached through the ORB.`, parents: [name] }),
    helperClass(types, types.typeOf(definition), { interface: described }, parts),
  ];
}
