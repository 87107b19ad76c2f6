/** The declarations of the CORBA classes. runtime/src/corba/ has their methods. */
import { SYSTEM_EXCEPTIONS } from '@cobol-studio/data-types';
import { BASE_CLASS } from '../semantics/objects/base-class';
import type { SourceFile } from '../source/lines';
import { CORBA_PICTURES, isCorbaName, wordOfType } from './vocabulary';

interface Declaration {
  readonly parent?: string;
  readonly factory?: readonly string[];
  readonly object?: readonly string[];
}

const TEXT = 'PIC X ANY LENGTH';
const WIDE_TEXT = 'PIC N ANY LENGTH';
const STATUS = 'PIC S9(9) COMP-5';
const COUNT = 'PIC 9(9) COMP-5';
const BOOLEAN = CORBA_PICTURES.boolean;
const reference = (className: string) => `OBJECT REFERENCE ${className}`;
const OBJECT = reference('CORBA-OBJECT');
const STRING = reference('CORBA-STRING');

function method(id: string, parameters: readonly string[] = [], result?: string): string {
  const names = parameters.map((_, index) => `ARGUMENT-${index + 1}`);
  const entries = parameters.map((description, index) => `01 ${names[index]} ${description}.`);
  if (result) entries.push(`01 RESULT ${result}.`);
  return `METHOD-ID. ${id} PROTOTYPE. DATA DIVISION. LINKAGE SECTION.
    ${entries.join('\n')}
    PROCEDURE DIVISION ${names.length > 0 ? 'USING' : ''} ${names.join(' ')} ${result ? 'RETURNING RESULT' : ''}.
    END METHOD.`;
}

const getter = (name: string, description: string) => method(`GET PROPERTY ${name}`, [], description);
const property = (name: string, description: string) => [
  getter(name, description),
  method(`SET PROPERTY ${name}`, [description]),
];
const localObject = (name: string, object: readonly string[] = []) => ({
  [name]: { parent: 'CORBA-OBJECT', factory: [method('NARROW OVERRIDE', [OBJECT], reference(name))], object },
});
const textClass = (description: string): Declaration => ({
  object: [method('GET-VALUE', [], description), method('SET-VALUE', [description]), getter('STRING-LENGTH', COUNT)],
});
const keptReference = (name: string, className: string) => [
  method(`GET-${name}`, [], reference(className)),
  method(`SET-${name}`, [reference(className)]),
];

function anyMethods(): string[] {
  const basic = Object.entries({ ...CORBA_PICTURES, string: STRING, wstring: reference('CORBA-WSTRING') });
  return basic.flatMap(([name, description = '']) =>
    name === 'enum'
      ? []
      : [method(`INSERT-${wordOfType(name)}`, [description]), method(`EXTRACT-${wordOfType(name)}`, [], description)],
  );
}

function declarations(): Record<string, Declaration> {
  const definition = reference('CORBA-IMPLEMENTATIONDEF');
  return {
    CORBA: { factory: [method('ORB_INIT', [TEXT, TEXT], reference('CORBA-ORB'))] },
    'CORBA-OBJECT': {
      factory: [method('NARROW', [OBJECT], OBJECT)],
      object: [method('IS_A', [TEXT], BOOLEAN), method('NON_EXISTENT', [], BOOLEAN)],
    },
    'CORBA-ORB': {
      object: [
        method('BOA_INIT', [TEXT, TEXT], reference('CORBA-BOA')),
        method('RESOLVE_INITIAL_REFERENCES', [TEXT], OBJECT),
        method('STRING_TO_OBJECT', [TEXT], OBJECT),
        method('OBJECT_TO_STRING', [OBJECT], STRING),
      ],
    },
    'CORBA-BOA': {
      object: [
        method('IMPL_IS_READY', [definition]),
        method('DEACTIVATE_IMPL', [definition]),
        method('DEACTIVATE_OBJ', [OBJECT]),
      ],
    },
    ...localObject('FJ-IMPLEMENTATIONREP', [method('LOOKUP_ID', [TEXT], OBJECT)]),
    ...localObject('CORBA-IMPLEMENTATIONDEF'),
    CDCORBA: {
      factory: [
        method('GET-ORB', [TEXT], STATUS),
        method('GET-COSNAMING', [], STATUS),
        method('GET-NAMEOBJ', [TEXT], STATUS),
        method('GET-ERROR-MSG', [], 'PIC X(128)'),
        ...keptReference('ORBR', 'CORBA-ORB'),
        ...keptReference('COSNAMINGR', 'COSNAMING-NAMINGCONTEXT'),
        ...keptReference('NAMEOBJR', 'CORBA-OBJECT'),
      ],
    },
    'CORBA-STRING': textClass(TEXT),
    'CORBA-WSTRING': textClass(WIDE_TEXT),
    'CORBA-SEQUENCE': {
      factory: [method('NEW-WITH-LENGTH', [COUNT], reference('SELF'))],
      object: [...property('SEQ-LENGTH', COUNT), getter('SEQ-MAXIMUM', COUNT), method('CLONE', [], reference('SELF'))],
    },
    'CORBA-ANY': { object: [getter('TYPE-NAME', 'PIC X(128)'), ...anyMethods()] },
    'CORBA-TYPECODE': {},
    'CORBA-EXCEPTION': { object: [getter('IDL-ID', STRING)] },
    'CORBA-USEREXCEPTION': { parent: 'CORBA-EXCEPTION' },
    'CORBA-SYSTEMEXCEPTION': {
      parent: 'CORBA-EXCEPTION',
      object: [...property('MINOR', COUNT), ...property('COMPLETED', COUNT), getter('REASON', STRING)],
    },
    ...Object.fromEntries(SYSTEM_EXCEPTIONS.map(name => [`CORBA-${name}`, { parent: 'CORBA-SYSTEMEXCEPTION' }])),
  };
}

let classNames: readonly string[] | undefined;

export function corbaClassNames(): readonly string[] {
  return (classNames ??= Object.keys(declarations()));
}

/** It has no source of its own. */
export function isSuppliedClass(name: string): boolean {
  return name === BASE_CLASS || (isCorbaName(name) && corbaClassNames().includes(name));
}

/** Its text is in the FREE format. */
export function corbaClassSource(name: string): SourceFile | undefined {
  const all = declarations();
  if (!Object.hasOwn(all, name)) return undefined;
  const { parent = 'FJBASE', factory = [], object = [] } = all[name];
  const sides = Object.entries({ FACTORY: factory, OBJECT: object })
    .map(([side, methods]) => `${side}. PROCEDURE DIVISION.\n${methods.join('\n')}\nEND ${side}.`)
    .join('\n');
  const named = [...sides.matchAll(/REFERENCE ([\w-]+)/g)].map(([, className]) => className);
  const others = [...new Set([parent, ...named])].filter(other => other !== name && other !== 'SELF');
  const text = `CLASS-ID. ${name} INHERITS ${parent}.
    ENVIRONMENT DIVISION. CONFIGURATION SECTION. REPOSITORY. ${others.map(other => `CLASS ${other}`).join('\n')}.
    ${sides}
    END CLASS ${name}.`;
  return { path: name, text };
}
