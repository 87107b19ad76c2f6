/** The classes of structures that vary in length, exceptions, unions and sequences. */
import { type Label, type StructType, type Type, unaliased, type UnionType } from '@cobol-studio/orb/descriptions';
import { classFile, type ClassParts, type MethodParts, RESULT } from './class-text';
import { DataEntries, DISCRIMINATOR, unionMembers } from './data-entries';
import { helperMethod, helperOf } from './helper-classes';
import { wordOf } from './names';
import { type GeneratedFile, literalOf } from './source-text';
import type { SequenceType, TypeMap } from './type-map';

type Contents = Pick<ClassParts, 'comment' | 'parents' | 'data' | 'methods'>;

/** The runtime finds the members at the start of the object's data. */
const MEMBERS = '01 IDL-MEMBERS.';
const MEMBER_LEVEL = 10;

export function dataClass(types: TypeMap, type: StructType | UnionType | SequenceType): GeneratedFile {
  const name = types.nameOf(type, 'object');
  const entries = new DataEntries(types, 'object');
  let contents: Contents;
  if (type.kind === 'sequence') contents = sequenceContents(type, entries);
  else if (type.kind === 'union') contents = unionContents(type, entries, types);
  else contents = structureContents(type, entries);
  const uses = [helperOf(name), ...types.classesIn([type])];
  return classFile({ name, uses, factoryMethods: [helperMethod(name)], ...contents });
}

function structureContents({ kind, name, members }: StructType, entries: DataEntries): Contents {
  const properties = members.flatMap(member => {
    const word = wordOf([member.name], 'object');
    // Every exception has an IDL-ID.
    const property = kind === 'exception' && word === 'IDL-ID' ? 'IDL-ID-MEMBER' : word;
    return entries.of({ name: property, type: member.type, level: MEMBER_LEVEL, clause: 'PROPERTY' });
  });
  return {
    comment: `The ${kind} ${name}.`,
    parents: [kind === 'exception' ? 'CORBA-USEREXCEPTION' : 'FJBASE'],
    data: members.length > 0 ? [MEMBERS, ...properties] : [],
  };
}

function sequenceContents({ element }: SequenceType, entries: DataEntries): Contents {
  const position = ['ELEMENT-NUMBER', entries.of({ name: 'ELEMENT-NUMBER', type: { kind: 'unsigned long' } })] as const;
  const get: MethodParts = {
    id: 'GET-VALUE',
    parameters: new Map([position]),
    result: entries.of({ name: RESULT, type: element }),
    body: [`CALL "CORBA--GET-ELEMENT" USING SELF ELEMENT-NUMBER ${RESULT}`],
  };
  const set: MethodParts = {
    id: 'SET-VALUE',
    parameters: new Map([position, ['GIVEN-VALUE', entries.of({ name: 'GIVEN-VALUE', type: element })]]),
    body: ['CALL "CORBA--SET-ELEMENT" USING SELF ELEMENT-NUMBER GIVEN-VALUE'],
  };
  return { comment: 'A sequence. Its elements count from 1.', parents: ['CORBA-SEQUENCE'], methods: [get, set] };
}

function unionContents(type: UnionType, entries: DataEntries, types: TypeMap): Contents {
  const members = unionMembers(type);
  const itemOf = (index: number) => `IDL-CASE-${index + 1}`;
  const assign = (held: Type, from: string, to: string) =>
    types.classOf(held) ? `SET ${to} TO ${from}` : `MOVE ${from} TO ${to}`;
  const methods = members.flatMap(({ name, type: held }, index): MethodParts[] => {
    const property = wordOf([name], 'object');
    const label = type.cases.find(each => each.name === name)?.label ?? defaultLabel(type);
    return [
      {
        id: `GET PROPERTY ${property}`,
        result: entries.of({ name: RESULT, type: held }),
        body: [assign(held, itemOf(index), RESULT)],
      },
      {
        id: `SET PROPERTY ${property}`,
        parameters: new Map([['GIVEN-VALUE', entries.of({ name: 'GIVEN-VALUE', type: held })]]),
        body: [`MOVE ${labelText(label, type)} TO ${DISCRIMINATOR}`, assign(held, 'GIVEN-VALUE', itemOf(index))],
      },
    ];
  });
  const data = [
    MEMBERS,
    ...entries.of({ name: DISCRIMINATOR, type: type.discriminator, level: MEMBER_LEVEL, clause: 'PROPERTY' }),
    ...members.flatMap((member, index) => entries.of({ name: itemOf(index), type: member.type, level: MEMBER_LEVEL })),
  ];
  return { comment: `The union ${type.name}. Setting a member selects it.`, parents: ['FJBASE'], data, methods };
}

/** The first value of the discriminator that no case has. */
function defaultLabel({ discriminator, cases }: UnionType): Label {
  const { kind } = unaliased(discriminator);
  const taken = new Set(cases.map(({ label }) => String(label)));
  if (kind === 'boolean') return taken.has('false');
  for (let value = 0; ; value++) {
    const label = kind === 'char' || kind === 'wchar' ? String.fromCharCode(value) : value;
    if (!taken.has(String(label))) return label;
  }
}

function labelText(label: Label, { discriminator }: UnionType): string {
  const { kind } = unaliased(discriminator);
  if (kind === 'boolean') return booleanLiteral(label === true);
  if (kind === 'octet') return octetLiteral(Number(label));
  return kind === 'char' || kind === 'wchar' ? literalOf(String(label), kind === 'wchar') : String(label);
}

export function booleanLiteral(value: boolean): string {
  return value ? 'B"1"' : 'B"0"';
}

export function octetLiteral(value: number): string {
  return `X"${value.toString(16).toUpperCase().padStart(2, '0')}"`;
}
