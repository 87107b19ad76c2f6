/** Checks the programs of one source file. All their data comes first, so that a function may follow its callers. */
import type { Program } from '../model';
import type { CompileOptions, DataEncodings } from '../options';
import type { Span } from '../source/span';
import type { ParseCache } from '../syntax/parse-cache';
import type * as syntax from '../syntax/tree';
import { Context, type Surroundings } from './context';
import { checkDataDivision } from './data/data-division';
import { declareRegisters, declareSortRegisters, returnCodeRegister } from './data/registers';
import type { Draft } from './draft';
import { checkConfiguration } from './environment/configuration';
import { resolveHostNames } from './exec-blocks';
import type { Findings } from './findings';
import { checkDefinition } from './objects/class-rules';
import { Classes, type DeclaredClass, sideOf } from './objects/classes';
import { declareDefinition, identityOf, ownerOf } from './objects/definitions';
import { impliedMethods } from './objects/implied-methods';
import { callableName, checkHeader } from './parameters';
import { checkProcedureDivision } from './procedure-division';
import { declareOrRecall } from './reuse/declaration-memo';
import { declareSqlNames, isSql } from './sql/declarations';
import { checkSqlEntry } from './statements/sql';
import { placeOf } from './wording';

export interface SourceSettings {
  /** Those of the outermost program that has this text. */
  optionsFor(unit: Span): CompileOptions;
  encodingsFor(options: CompileOptions): DataEncodings;
  readonly execLanguages: ReadonlySet<string>;
  findFunction?(name: string): Program | undefined;
  findClass?(name: string): DeclaredClass | undefined;
  /** For other sources' sake: only classes are declared, and no procedure is checked. */
  readonly onlyDeclaresClasses?: boolean;
  /** With it, what an edit has left alone is not checked again. */
  readonly cache?: ParseCache;
}

interface Unit {
  readonly node: syntax.Program;
  readonly context: Context;
}

/** Lets the debugger ask about a program later, without the model having to carry its symbols. */
const contexts = new WeakMap<Program, Context>();

export function contextOf(program: Program): Context | undefined {
  return contexts.get(program);
}

export function checkPrograms(tree: syntax.CompilationGroup, settings: SourceSettings, findings: Findings): Program[] {
  const functions = new Map<string, Program>();
  const findFunction = (name: string) => functions.get(name) ?? settings.findFunction?.(name);
  const classes = new Classes(name => settings.findClass?.(name));
  const surroundings: Surroundings = {
    classes,
    findings,
    compiledAt: new Date(),
    execLanguages: settings.execLanguages,
    findFunction,
  };
  const units: Unit[] = [];

  const declare = (node: syntax.Program, container?: Context): Program => {
    const fresh = new Context(newProgram(node, settings, container?.program), surroundings, container);
    const context = withDeclarations(fresh, node, node === tree.units[0] && !container ? settings.cache : undefined);
    const { program } = context;
    contexts.set(program, context);
    if (program.isFunction) functions.set(program.name.toUpperCase(), program);
    units.push({ node, context });
    program.nestedPrograms = [...impliedMethods(context), ...node.nested.map(nested => declare(nested, context))];
    if (program.definition?.kind === 'class') classes.addOwn(program);
    reportDuplicates(findings, program.nestedPrograms);
    return program;
  };

  /** A method that is written apart from its class sees the data of its factory or its object. */
  const declareOutermost = (node: syntax.Program): Program => {
    const className = ownerOf(node, settings.optionsFor(node.id.name.span));
    if (className === undefined) return declare(node);
    const owner = classes.find(className);
    const side = owner && sideOf(owner, node.id.owner?.isFactory ? 'factory' : 'object');
    return declare(node, side && contextOf(side));
  };

  const programs: Program[] = [];
  for (const node of tree.units) {
    if (settings.onlyDeclaresClasses && (node.kind !== 'program' || node.id.type !== 'class')) continue;
    if (node.kind === 'unsupported') findings.cannotRun(node.construct, node.span);
    else if (node.id.attributes.includes('PROTOTYPE')) declare(node);
    else programs.push(declareOutermost(node));
  }
  if (settings.onlyDeclaresClasses) return programs;
  reportDuplicates(findings, programs);
  for (const { node, context } of units) guarded(context, () => declareSqlNames(context, node.procedure));
  for (const { node, context } of units) {
    guarded(context, () => {
      checkDefinition(context, node);
      if (node.procedure) checkProcedureDivision(context, node.procedure);
      for (const block of context.execBlocks) (isSql(block) ? checkSqlEntry : resolveHostNames)(context, block);
    });
  }
  return programs;
}

function newProgram(node: syntax.Program, settings: SourceSettings, container?: Program): Draft<Program> {
  const { id } = node;
  const options = container && !id.owner ? container.options : settings.optionsFor(id.name.span);
  const isWord = id.externalName === undefined && id.name.span.first.kind !== 'string';
  const isFunction = id.type === 'function';
  return {
    kind: 'program',
    name: callableName(options, id.externalName ?? id.name.spelling, isWord ? 'word' : 'literal'),
    span: id.name.span,
    isFunction,
    isInitial: id.attributes.includes('INITIAL'),
    isCommon: id.attributes.includes('COMMON'),
    isRecursive: isFunction || id.attributes.includes('RECURSIVE'),
    options,
    ...settings.encodingsFor(options),
    container,
    nestedPrograms: [],
    areas: [],
    files: [],
    returnCode: returnCodeRegister(options.dialect, container),
    decimalPointIsComma: container?.decimalPointIsComma ?? false,
    currencySymbol: container?.currencySymbol ?? options.currencySymbol ?? '$',
    collatingSequence: container?.collatingSequence,
    parameters: [],
    paragraphs: [],
    sections: [],
    fileErrorProcedures: [],
    exceptionProcedures: [],
    reports: [],
    reportingProcedures: [],
    ...identityOf(node, options, container),
  };
}

function withDeclarations(context: Context, node: syntax.Program, cache: ParseCache | undefined): Context {
  const declare = () => guarded(context, () => checkDeclarations(context, node));
  if (cache) return declareOrRecall(cache, node, context, declare);
  declare();
  return context;
}

function checkDeclarations(context: Context, node: syntax.Program): void {
  const isOrphan = node.id.owner !== undefined && !context.program.container;
  context.lacksDeclarations ||= node.incomplete || isOrphan;
  checkConfiguration(context, node.environment?.configuration ?? []);
  declareDefinition(context, node);
  declareRegisters(context);
  checkDataDivision(context, node);
  declareSortRegisters(context);
  if (node.procedure) checkHeader(context, node.procedure.header);
}

function reportDuplicates(findings: Findings, programs: readonly Program[]): void {
  const byName = new Map<string, Program>();
  for (const program of programs) {
    const earlier = byName.get(program.name);
    if (!earlier) byName.set(program.name, program);
    else if (program.name !== '') {
      findings.error('duplicate-name', `${program.name} is already defined (${placeOf(earlier.span)}).`, program.span);
    }
  }
}

/** The editor must outlive any text, even an expression so deep that it exhausts the stack. */
function guarded(context: Context, check: () => void): void {
  try {
    check();
  } catch (failure) {
    const reason = failure instanceof Error ? failure.message : String(failure);
    context.error('internal-error', `This program could not be checked to its end: ${reason}.`, context.program.span);
    context.lacksDeclarations = true;
  }
}
