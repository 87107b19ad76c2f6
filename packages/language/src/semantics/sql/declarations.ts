/** What the EXEC SQL blocks of one program declare for each other: cursors, prepared statements and WHENEVER. */
import { parseSql } from '../../embedded/sql/parse-sql';
import type { CursorDeclaration, Operands, Whenever } from '../../embedded/sql/tree';
import type { CursorTraits, HostItem, HostVariable, Program, SqlCondition, SqlHandler, SqlText } from '../../model';
import type * as syntax from '../../syntax/tree';
import { walkProcedureDivision } from '../../syntax/walk-statements';
import type { Context } from '../context';
import type { Draft } from '../draft';
import { placeOf, suggestion } from '../wording';
import { checkPieces } from './host-variables';
import { checkStatusItems } from './status-items';

export interface Cursor {
  readonly declaration: CursorDeclaration;
  /** The one that declares it. */
  readonly program: Program;
  /** Of AT before its DECLARE. */
  readonly connection: Operands['connection'];
  /** Completed as the statements that use the cursor are checked. */
  readonly traits: Draft<CursorTraits>;
  /** Absent if it has an error. */
  readonly query?: { readonly text: SqlText | string; readonly inputs: readonly HostVariable[] };
}

const byProgram = new WeakMap<Program, SqlDeclarations>();

export function isSql(node: syntax.Statement): boolean {
  return node.kind === 'exec' && node.language.name === 'SQL';
}

export function sqlDeclarationsOf(context: Context): SqlDeclarations {
  const declarations = byProgram.get(context.program) ?? new SqlDeclarations(context);
  byProgram.set(context.program, declarations);
  return declarations;
}

/** Comes before the statements of any program are checked, since one may use a cursor that is declared after it. */
export function declareSqlNames(context: Context, division: syntax.ProcedureDivision | undefined): void {
  if (!context.surroundings.execLanguages.has('SQL')) return;
  const blocks = context.execBlocks.filter(isSql);
  if (division) walkProcedureDivision(division, node => node.kind === 'exec' && isSql(node) && blocks.push(node));
  sqlDeclarationsOf(context).declare(blocks);
}

export class SqlDeclarations {
  private readonly cursors = new Map<string, Cursor>();
  private readonly statements = new Set<string>();
  /** A block could not be read, so that the absence of a name proves nothing. */
  private isIncomplete = false;
  private handlerActions?: Map<SqlCondition, SqlHandler['action'] | undefined>;
  private statusItems?: readonly HostItem[];

  constructor(private readonly context: Context) {}

  get status(): readonly HostItem[] {
    return (this.statusItems ??= checkStatusItems(this.context));
  }

  /** Those in force at this point of the text. */
  get handlers(): SqlHandler[] {
    const actions = new Map(this.actions);
    if (this.context.dialect.sqlConventions === 'netcobol' && !actions.has('warning')) {
      actions.set('warning', actions.get('error'));
    }
    return [...actions].flatMap(([condition, action]) => (action ? { condition, action } : []));
  }

  declare(blocks: readonly syntax.ExecBlock[]): void {
    for (const block of blocks) {
      const sql = parseSql(block);
      if (sql.kind === 'prepare') this.statements.add(sql.statement.name);
      const isLost = sql.kind === 'invalid' || sql.kind === 'unsupported';
      this.isIncomplete ||= isLost && block.tokens.some(({ text }) => /^(DECLARE|PREPARE|ALLOCATE)$/.test(text));
    }
    for (const sql of blocks.map(parseSql)) {
      if (sql.kind === 'declare-cursor') this.declareCursor(sql, sql.operands.connection);
    }
  }

  applyWhenever({ condition, action }: Whenever): void {
    this.actions.set(condition, this.checkAction(action));
  }

  findCursor({ name, span }: syntax.Name): Cursor | undefined {
    const visible = visibleDeclarations(this.context.program);
    const cursor = visible.find(({ cursors }) => cursors.has(name))?.cursors.get(name);
    if (cursor || visible.some(({ isIncomplete }) => isIncomplete)) return cursor;
    const names = visible.flatMap(({ cursors }) => [...cursors.keys()]);
    const message = `The cursor ${name} is not declared.${suggestion(name, names)}`;
    return this.context.errorOfOmission('undefined-cursor', message, span);
  }

  requireStatement({ name, span }: syntax.Name): void {
    const shared = sharers(this.context.program).flatMap(program => byProgram.get(program) ?? []);
    const names = shared.flatMap(({ statements }) => [...statements]);
    if (names.includes(name) || shared.some(({ isIncomplete }) => isIncomplete)) return;
    const message = `This program has no PREPARE for the statement ${name}.${suggestion(name, names)}`;
    this.context.errorOfOmission('undefined-sql-statement', message, span);
  }

  /** A WHENEVER among the data entries comes before all others, but its paragraph is not known until now. */
  private get actions() {
    if (this.handlerActions) return this.handlerActions;
    this.handlerActions = new Map();
    for (const sql of this.context.execBlocks.filter(isSql).map(parseSql)) {
      if (sql.kind === 'whenever') this.applyWhenever(sql);
    }
    return this.handlerActions;
  }

  private checkAction(action: Whenever['action']): SqlHandler['action'] | undefined {
    if (!('target' in action)) return action.kind === 'stop' ? { kind: 'stop-run' } : undefined;
    const range = this.context.procedures.resolve(this.context, action.target)?.range;
    if (!range) return undefined;
    if (action.kind === 'go-to') return { kind: 'go-to', targets: [range.first] };
    return { kind: 'perform', range, body: [], repetition: { kind: 'once' } };
  }

  private declareCursor(declaration: CursorDeclaration, connection: Cursor['connection']): void {
    const { context } = this;
    const { name, span } = declaration.name;
    const query = this.checkQuery(declaration);
    const earlier = this.cursors.get(name)?.declaration.name.span;
    if (earlier)
      return context.error('duplicate-name', `The cursor ${name} is already declared (${placeOf(earlier)}).`, span);
    const traits = { holds: declaration.holds, scrolls: declaration.scrolls ?? false, isPositioned: false };
    this.cursors.set(name, { declaration, program: context.program, connection, traits, query });
  }

  private checkQuery({ query }: CursorDeclaration): Cursor['query'] {
    return 'name' in query ? { text: query.name, inputs: [] } : checkPieces(this.context, query);
  }
}

/** The methods of an object, or of a factory, share its cursors and statements: one may open what another fetches. */
function ownerOf(program: Program): Program {
  return program.definition?.kind === 'method' ? (program.container ?? program) : program;
}

/** The program itself comes first. */
function sharers(program: Program): Program[] {
  const owner = ownerOf(program);
  const isSide = owner.definition?.kind === 'object' || owner.definition?.kind === 'factory';
  return [...new Set([program, owner, ...(isSide ? owner.nestedPrograms : [])])];
}

function visibleDeclarations(program: Program): SqlDeclarations[] {
  const { container } = ownerOf(program);
  const shared = sharers(program).flatMap(each => byProgram.get(each) ?? []);
  return container ? [...shared, ...visibleDeclarations(container)] : shared;
}

/** Unique in a run, though nested programs may share a name. */
export function ownerName(program: Program): string {
  const { name, container, definition } = ownerOf(program);
  return container ? `${ownerName(container)}/${definition?.kind ?? name}` : name;
}
