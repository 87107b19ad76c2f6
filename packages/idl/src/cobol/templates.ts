/** The sources that a user goes on to edit: a server's class, its two programs, and a client. */
import { describeOperations } from '../describe';
import type { Definition, Specification } from '../model';
import { ancestorsOf, scopedName } from '../semantics/types';
import { methodLines } from './class-text';
import { DataEntries } from './data-entries';
import { methodHeader } from './interface-classes';
import { selectorOf, stemOf, wordOf } from './names';
import { indented, layOut, literalOf } from './source-text';
import { isType, TypeMap } from './type-map';

export interface Template {
  readonly name: string;
  readonly text: string;
}

/** The statements of methods, by the names of their operations. */
export type Bodies = ReadonlyMap<string, readonly string[]>;

/** For a specification from which `generateCobol` makes files. */
export class Templates {
  private readonly types: TypeMap;

  constructor(private readonly specification: Specification) {
    this.types = new TypeMap(specification);
  }

  interfaces(): Definition[] {
    return this.types.definitions.filter(each => each.kind === 'interface' && isType(each));
  }

  /** Those that the file itself defines, and from which no other inherits. */
  servedInterfaces(file: string): Definition[] {
    const all = this.interfaces();
    const bases = new Set(all.flatMap(ancestorsOf));
    return all.filter(each => each.span.file === file && !bases.has(each));
  }

  /** The text of each method that a server must have, by the name that INVOKE uses. */
  methods(definition: Definition, bodies: Bodies = new Map()): Map<string, string> {
    const entries = new DataEntries(this.types, 'object');
    const features = [...ancestorsOf(definition).toReversed(), definition].flatMap(({ contents }) => contents);
    const methods = features.flatMap(feature =>
      describeOperations(feature).map(operation => {
        const header = methodHeader(this.types, feature, operation, entry => entries.byName(entry));
        const lines = methodLines({ ...header, id: `${header.id} OVERRIDE`, body: bodies.get(operation.name) ?? [] });
        return [selectorOf(operation.name), layOut(lines)] as const;
      }),
    );
    return new Map(methods);
  }

  implementation(definition: Definition, bodies?: Bodies): Template {
    const parent = wordOf(definition.path, 'object');
    const name = `${parent}-IMPL`;
    const opening = [
      `*> Carries out ${scopedName(definition)}. One object serves all clients, one request at a time.`,
      `CLASS-ID. ${name} INHERITS ${parent}.`,
      ...this.environment(),
      'OBJECT.',
      ...this.workingStorage(),
      'PROCEDURE DIVISION.',
    ];
    const methods = [...this.methods(definition, bodies).values()].join('');
    return { name: `${name}.cob`, text: layOut(opening) + methods + layOut(['END OBJECT.', `END CLASS ${name}.`]) };
  }

  registration(definition: Definition): Template {
    const className = wordOf(definition.path, 'object');
    const name = `${className}--INIT`;
    const lines = [
      '*> Makes the object that serves the requests. The ORB calls it once.',
      'IDENTIFICATION DIVISION.',
      `PROGRAM-ID. ${name}.`,
      'ENVIRONMENT DIVISION.',
      'CONFIGURATION SECTION.',
      'REPOSITORY.',
      ...indented([`CLASS ${className}`, `CLASS ${className}-IMPL.`]),
      'DATA DIVISION.',
      'LINKAGE SECTION.',
      `01 THE-SERVANT OBJECT REFERENCE ${className}.`,
      'PROCEDURE DIVISION RETURNING THE-SERVANT.',
      ...indented([`INVOKE ${className}-IMPL "NEW" RETURNING THE-SERVANT`, 'EXIT PROGRAM.']),
      `END PROGRAM ${name}.`,
    ];
    return { name: `${name}.cob`, text: layOut(lines) };
  }

  serverProgram(programId: string, definition: Definition): string {
    const data = [
      '01 THE-ORB OBJECT REFERENCE CORBA-ORB.',
      '01 THE-ADAPTER OBJECT REFERENCE CORBA-BOA.',
      '01 THE-REGISTER OBJECT REFERENCE FJ-IMPLEMENTATIONREP.',
      '01 THE-SERVER OBJECT REFERENCE CORBA-IMPLEMENTATIONDEF.',
      '01 FOUND-OBJECT OBJECT REFERENCE CORBA-OBJECT.',
    ];
    return this.program(programId, `Serves ${scopedName(definition)} until it is stopped.`, data, [
      ...indented([
        `INVOKE CORBA "ORB_INIT" USING "${programId}" FJ-OM_ORBID RETURNING THE-ORB`,
        `INVOKE THE-ORB "BOA_INIT" USING "${programId}" CORBA-BOA_OAID RETURNING THE-ADAPTER`,
        'INVOKE THE-ORB "RESOLVE_INITIAL_REFERENCES" USING CORBA-OBJECTID_IMPLEMENTAT-001 RETURNING FOUND-OBJECT',
        'INVOKE FJ-IMPLEMENTATIONREP "NARROW" USING FOUND-OBJECT RETURNING THE-REGISTER',
        `INVOKE THE-REGISTER "LOOKUP_ID" USING ${literalOf(definition.repositoryId)} RETURNING FOUND-OBJECT`,
        'INVOKE CORBA-IMPLEMENTATIONDEF "NARROW" USING FOUND-OBJECT RETURNING THE-SERVER',
        'INVOKE THE-ADAPTER "IMPL_IS_READY" USING THE-SERVER',
        'STOP RUN.',
      ]),
    ]);
  }

  /** Without an interface, it only starts the ORB. */
  clientProgram(programId: string, definition?: Definition): string {
    const className = definition && wordOf(definition.path, 'object');
    const name = definition ? scopedName(definition) : '';
    const checked = (statement: string) => [statement, 'IF CALL-STATUS < 0 PERFORM GIVE-UP END-IF'];
    const lookUp = [
      ...checked('INVOKE CDCORBA "GET-COSNAMING" RETURNING CALL-STATUS'),
      ...checked(`INVOKE CDCORBA "GET-NAMEOBJ" USING ${literalOf(name)} RETURNING CALL-STATUS`),
      'INVOKE CDCORBA "GET-NAMEOBJR" RETURNING FOUND-OBJECT',
      `INVOKE ${className} "NARROW" USING FOUND-OBJECT RETURNING THE-SERVER`,
      `DISPLAY ${literalOf(`Found ${name}.`)}`,
    ];
    const data = [
      '01 CALL-STATUS TYPE CORBA-LONG.',
      '01 ERROR-TEXT PIC X(128).',
      '01 FOUND-OBJECT OBJECT REFERENCE CORBA-OBJECT.',
      ...(className ? [`01 THE-SERVER OBJECT REFERENCE ${className}.`] : []),
    ];
    return this.program(programId, definition ? `A client of ${name}.` : 'A CORBA client.', data, [
      'MAIN-LINE.',
      ...indented(checked(`INVOKE CDCORBA "GET-ORB" USING "${programId}" RETURNING CALL-STATUS`)),
      ...indented(definition ? lookUp : ['DISPLAY "The ORB is ready."']),
      definition
        ? '*> Invoke the methods of THE-SERVER here.'
        : "*> Add the server's IDL file to the project's sources.",
      '    STOP RUN.',
      'GIVE-UP.',
      ...indented([
        'INVOKE CDCORBA "GET-ERROR-MSG" RETURNING ERROR-TEXT',
        'DISPLAY "Cannot reach the server: " FUNCTION TRIM (ERROR-TEXT) UPON SYSERR',
        'MOVE 1 TO PROGRAM-STATUS',
        'STOP RUN.',
      ]),
    ]);
  }

  private program(name: string, comment: string, data: readonly string[], procedure: readonly string[]): string {
    return layOut([
      `*> ${comment}`,
      'IDENTIFICATION DIVISION.',
      `PROGRAM-ID. ${name}.`,
      ...this.environment(),
      ...this.workingStorage(),
      ...data,
      'PROCEDURE DIVISION.',
      ...procedure,
      `END PROGRAM ${name}.`,
    ]);
  }

  private environment(): string[] {
    return [
      'ENVIRONMENT DIVISION.',
      'CONFIGURATION SECTION.',
      'REPOSITORY.',
      ...indented([...this.copies('REP'), '.']),
      'SPECIAL-NAMES.',
      ...indented(['SYMBOLIC CONSTANT', ...this.copies('CONST'), '.']),
    ];
  }

  private workingStorage(): string[] {
    return ['DATA DIVISION.', 'WORKING-STORAGE SECTION.', ...this.copies('COPY')];
  }

  private copies(suffix: string): string[] {
    const stems = ['CORBA', ...[...this.specification.texts.keys()].filter(Boolean).map(stemOf)];
    return stems.map(stem => `COPY ${stem}--${suffix}.`);
  }
}
