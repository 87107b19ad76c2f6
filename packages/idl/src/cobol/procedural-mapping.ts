/** The procedural mapping, for clients: a copybook for each type, and a program for each operation. */
import type { Description, Operation } from '@cobol-studio/orb/descriptions';
import { describeInterface } from '../describe';
import type { Definition } from '../model';
import { constantEntries } from './constants';
import { DataEntries } from './data-entries';
import { stemOf, wordOf } from './names';
import { sequencesIn } from './object-mapping';
import { descriptionEntries, generatedFile, type GeneratedFile } from './source-text';
import type { SequenceType, TypeMap } from './type-map';

export function proceduresOf(types: TypeMap, definition: Definition): GeneratedFile[] {
  const type = types.typeOf(definition);
  const name = types.nameOf(type, 'procedural');
  // The program supplies the level number: 01 COPY name REPLACING ...
  const [heading, ...parts] = new DataEntries(types, 'procedural').of({ name, type });
  const files = [generatedFile(`${name}.cbl`, [heading.replace('01 ', '    '), ...parts])];
  const operations = definition.kind === 'interface' ? describeInterface(definition).operations : [];
  const names = operations.map(operation => wordOf([...definition.path, operation.name], 'procedural'));
  const programs = operations.flatMap((operation, index) => operationProgram(names[index], operation));
  if (operations.length > 0) files.push(generatedFile(`${name}--CALLS.cob`, programs, names));
  return [...files, ...sequencesIn(types, definition).map(sequence => allocator(types, sequence))];
}

export function proceduralConstants(file: string, definitions: readonly Definition[]): GeneratedFile {
  return generatedFile(`${stemOf(file)}--SYMBOLS.cbl`, constantEntries(definitions, 'procedural'));
}

function operationProgram(name: string, operation: Operation): string[] {
  const parameters = operation.parameters.map(each => wordOf(['ARG', each.name], 'object'));
  const result = operation.result.kind === 'void' ? [] : ['RETURN-VALUE'];
  return program(name, 'CORBA--REQUEST', { operation }, ['TARGET-OBJECT', ...parameters, 'CALL-STATUS', ...result]);
}

function allocator(types: TypeMap, { element }: SequenceType): GeneratedFile {
  const name = wordOf(['CORBA-SEQUENCE', types.nameOf(element, 'procedural'), 'ALLOCBUF'], 'procedural');
  const lines = program(name, 'CORBA--ALLOCATE', { type: element }, ['ELEMENT-COUNT', 'BUFFER-POINTER']);
  return generatedFile(`${name}.cob`, lines, [name]);
}

/** Its parameters are of any length, so that the runtime can check the sizes of the caller's own items. */
function program(
  name: string,
  routine: string,
  description: Omit<Description, 'version'>,
  parameters: readonly string[],
): string[] {
  return [
    'IDENTIFICATION DIVISION.',
    `PROGRAM-ID. ${name} RECURSIVE.`,
    'DATA DIVISION.',
    'WORKING-STORAGE SECTION.',
    ...descriptionEntries(description),
    'LINKAGE SECTION.',
    ...parameters.map(parameter => `01 ${parameter} PIC X ANY LENGTH.`),
    `PROCEDURE DIVISION USING ${parameters.join(' ')}.`,
    `    CALL "${routine}" USING IDL-DESCRIPTION ${parameters.join(' ')}`,
    '    EXIT PROGRAM.',
    `END PROGRAM ${name}.`,
    '',
  ];
}
