/** All that is known about the program being checked. */
import type { Picture, PictureConventions } from '@cobol-studio/data-types';
import type { Dialect } from '../dialect';
import type { CobolFile, DataItem, Expression, Program, Reference, Statement } from '../model';
import type { Span } from '../source/span';
import type * as syntax from '../syntax/tree';
import type { DraftDebugItem } from './debugging/debug-item';
import type { StatementCalls } from './debugging/statement-calls';
import type { Draft } from './draft';
import { checkExpression } from './expressions/expression';
import type { Findings } from './findings';
import type { Classes } from './objects/classes';
import { isProperty } from './objects/identifiers';
import type { Property } from './objects/implied-methods';
import { checkPropertyReceiver, type PropertyAccess } from './objects/property-receivers';
import { ProcedureNames } from './procedure-names';
import type { RecordMemo } from './reuse/record-memo';
import type { StatementMemo } from './reuse/statement-memo';
import { Scope } from './scope';
import { checkStatements } from './statements/statement';
import type { ClassName } from './symbols';

/** What the CONFIGURATION SECTION settles, for a program and those nested in it. */
export interface Configuration {
  debuggingMode: boolean;
  picture: PictureConventions;
  /** The byte that the currency symbol prints. */
  currencySign: number;
  lowValue: number;
  highValue: number;
  defaultSign?: { readonly position: 'LEADING' | 'TRAILING'; readonly separate: boolean };
  /** The intrinsic functions that need no word FUNCTION before them. */
  bareIntrinsics: 'all' | ReadonlySet<string>;
  /** The user functions in REPOSITORY, each with its external name. */
  userFunctions: ReadonlyMap<string, string>;
  /** Without one, no name can be a property. */
  hasClasses?: boolean;
  /** CURSOR and CRT STATUS, until their items have been declared. */
  screenClauses?: readonly Extract<syntax.ConfigurationClause, { kind: 'cursor' | 'crt-status' }>[];
  cursor?: Reference;
  crtStatus?: Reference;
}

/** What the programs of one source file share. */
export interface Surroundings {
  readonly findings: Findings;
  readonly compiledAt: Date;
  /** `SQL`, `CICS`...: those of the file's EXEC blocks, whose translators supply names of their own. */
  readonly execLanguages: ReadonlySet<string>;
  readonly classes: Classes;
  findFunction(name: string): Program | undefined;
}

/** Where the statement being checked stands. */
export interface Position {
  depth: number;
  inlinePerforms: number;
  /** The parts around the statement that an ENTRY further on has cut in two. */
  cutByEntry?: 'paragraph' | 'sentence';
  /** Kept only where there are classes. */
  statement?: syntax.Statement;
  propertyAccess?: PropertyAccess;
}

const defaultConfiguration = (currencySymbol: string): Configuration => ({
  debuggingMode: false,
  picture: { currencySymbol, decimalPointIsComma: false },
  currencySign: currencySymbol.charCodeAt(0),
  lowValue: 0x00,
  highValue: 0xff,
  bareIntrinsics: new Set(),
  userFunctions: new Map(),
});

const MAX_FORWARD_DEPTH = 50;

export class Context {
  findings: Findings;
  readonly scope: Scope;
  readonly configuration: Configuration;
  readonly procedures = new ProcedureNames();
  readonly position: Position = { depth: 0, inlinePerforms: 0 };
  /** Items whose description is wrong or cannot run. That has been said once; their uses are not judged. */
  readonly doubtfulItems: Set<DataItem>;
  /** Likewise for files. */
  readonly doubtfulFiles: Set<CobolFile>;
  /** Those that have been read without a remark. A program has far fewer pictures than items. */
  readonly pictures = new Map<string, Picture>();
  /** Records that have yet to be laid out. A constant that asks for a length takes one out of turn. */
  readonly pendingLayouts = new Map<DataItem, () => void>();
  /** Those among the data entries. They may name items that are declared after them. */
  readonly execBlocks: syntax.ExecBlock[] = [];
  readonly repositoryClasses: ClassName[] = [];
  readonly properties: Property[] = [];
  /** A name is reported once, however often it is used. */
  readonly undefinedNames = new Set<string>();
  /** Some declarations were lost or not read, so that the absence of one proves nothing. */
  lacksDeclarations: boolean;
  /** How many items TYPE and SAME AS have made. */
  copiedItems = 0;
  private forwardDepth = 0;
  /** What MOVE CONVERSION sets. */
  conversionRegisters?: { readonly status: DataItem; readonly size: DataItem };
  /** COB-CRT-STATUS. */
  crtStatusRegister?: DataItem;
  /** Under WITH DEBUGGING MODE. */
  debugItem?: DraftDebugItem;
  /** Where there are debugging sections. */
  debuggingCalls?: StatementCalls;
  /** Only in an editor. */
  statementMemo?: StatementMemo;
  recordMemo?: RecordMemo;

  constructor(
    readonly program: Draft<Program>,
    readonly surroundings: Surroundings,
    container?: Context,
  ) {
    this.findings = surroundings.findings;
    this.scope = new Scope(container?.scope, program.definition !== undefined);
    this.configuration = { ...(container?.configuration ?? defaultConfiguration(program.currencySymbol)) };
    this.doubtfulItems = container?.doubtfulItems ?? new Set();
    this.doubtfulFiles = container?.doubtfulFiles ?? new Set();
    this.lacksDeclarations = container?.lacksDeclarations ?? false;
  }

  /** With the same declarations, and a program of its own to which no procedure has been added. */
  copyFor(surroundings: Surroundings): Context {
    const lists = Object.entries(this.program).flatMap(([key, value]) =>
      Array.isArray(value) ? [[key, value.slice()]] : [],
    );
    const program = { ...this.program, ...(Object.fromEntries(lists) as object) };
    const copy = new Context(program, surroundings);
    const { findings, procedures, position } = copy;
    const own = { program, surroundings, findings, procedures, position, undefinedNames: new Set(this.undefinedNames) };
    return Object.assign(copy, this, own);
  }

  get dialect(): Dialect {
    return this.program.options.dialect;
  }

  /** For a question asked after the analysis, whose own findings must stay as they are. */
  reportAfresh(findings: Findings): void {
    this.findings = findings;
    this.undefinedNames.clear();
  }

  /** Returns nothing, which is what a check that fails returns too. */
  error(code: string, message: string, span: Span): undefined {
    this.findings.error(code, message, span);
    return undefined;
  }

  /** Works out a constant or a type that is used before its turn, and that may need a later one in its turn. */
  lookingAhead(span: Span, define: () => void): boolean {
    if (this.forwardDepth === MAX_FORWARD_DEPTH) {
      const message = `More than ${MAX_FORWARD_DEPTH} constants or types here each need a later one. Declare them in order.`;
      this.errorOfOmission('limit-exceeded', message, span);
      this.lacksDeclarations = true;
      return false;
    }
    this.forwardDepth++;
    define();
    this.forwardDepth--;
    return true;
  }

  /** An error that a lost declaration could explain. */
  errorOfOmission(code: string, message: string, span: Span): undefined {
    return this.lacksDeclarations ? undefined : this.error(code, message, span);
  }

  warning(code: string, message: string, span: Span): void {
    this.findings.warning(code, message, span);
  }

  cannotRun(construct: string, span: Span): undefined {
    this.findings.cannotRun(construct, span);
    return undefined;
  }

  // Expressions and statements nest. Their parts come back through here, so that their files form no cycle.

  expression(node: syntax.Expression): Expression | undefined {
    return checkExpression(this, node);
  }

  /** Gives `otherwise` unless the name is that of a property. */
  propertyReceiver(node: syntax.Reference, otherwise: () => Reference | undefined): Reference | undefined {
    return this.configuration.hasClasses && isProperty(this, node) ? checkPropertyReceiver(this, node) : otherwise();
  }

  statements(nodes: readonly syntax.Statement[] = []): Statement[] {
    return checkStatements(this, nodes);
  }
}
