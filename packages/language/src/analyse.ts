/** The way in: from the text of a source file to its checked model. */
import { corbaClassSource } from './corba/supplied-classes';
import { isCorbaName } from './corba/vocabulary';
import type { Diagnostic } from './diagnostics';
import { canRunWith } from './embedded/supplied-copybooks';
import type { Method, NameUse, Program } from './model';
import { type CompileOptions, defaultOptions } from './options';
import type { CopybookRequest, CopybookResolver } from './preprocess/copybook-resolver';
import { dataEncodings } from './semantics/data/encodings';
import { Findings, type UnsupportedConstruct, type UseTarget } from './semantics/findings';
import { checkLoneExpression, type ExpressionAnalysis, methodsOfOperand } from './semantics/lone-expression';
import { BASE_CLASS, baseClassSource } from './semantics/objects/base-class';
import type { DeclaredClass } from './semantics/objects/classes';
import { checkPrograms, type SourceSettings } from './semantics/programs';
import { readSourceOptions } from './source-options';
import type { SourceFile } from './source/lines';
import { doubtDiagnostic } from './source/report-doubts';
import type { ParseCache } from './syntax/parse-cache';
import { parseExpression } from './syntax/parse-expression';
import { type ParsedSource, parseSource } from './syntax/parse-source';
import { attachSuite } from './unit-tests/check-suite';
import { isTestFile, parseSuite } from './unit-tests/parse-suite';

export interface AnalysisEnvironment {
  readonly copybooks: CopybookResolver;
  /** A user function that another file defines. The name is in upper case. */
  findFunction?(name: string): Program | undefined;
  /** A class that another file defines, as `declareClasses` gives it. */
  findClass?(name: string): DeclaredClass | undefined;
  /** For a test file: the source of the program that it tests. */
  readonly findSource?: (program: string) => SourceFile | undefined;
}

export interface Analysis {
  readonly syntax: ParsedSource;
  /** The outermost programs and functions. Where there are errors, they hold whatever could be understood. */
  readonly programs: readonly Program[];
  /** Those of the syntax too. */
  readonly diagnostics: readonly Diagnostic[];
  readonly unsupported: readonly UnsupportedConstruct[];
  readonly uses: readonly NameUse<UseTarget>[];
}

/** It never throws. The model can be compiled if there is no error and nothing unsupported. */
export function analyse(
  file: SourceFile,
  options: CompileOptions,
  environment: AnalysisEnvironment,
  cache?: ParseCache,
): Analysis {
  const copybooks = new CopybookLog(environment.copybooks);
  const tests = isTestFile(file.path) ? parseSuite(file, options, copybooks, environment.findSource) : undefined;
  const syntax = tests?.syntax ?? parseSource(file, options, copybooks, cache);
  const { programs, findings } = check(tests?.source ?? file, copybooks, syntax, options, {
    cache: tests ? undefined : cache,
    findFunction: name => environment.findFunction?.(name),
    findClass: name => suppliedClass(name) ?? environment.findClass?.(name),
  });
  if (tests && tests.source !== file) findings.addAll([doubtDiagnostic(file, syntax.tokens) ?? []].flat());
  if (tests && programs.length > 0) attachSuite(programs[0], tests.suite, findings);
  return { syntax, programs, diagnostics: findings.all, unsupported: findings.unsupported, uses: findings.uses };
}

export interface ClassDeclarations {
  readonly syntax: ParsedSource;
  readonly classes: readonly DeclaredClass[];
}

/** The data and the method headers of a file's classes. It needs no other source, so classes may name each other. */
export function declareClasses(
  file: SourceFile,
  options: CompileOptions,
  resolver: CopybookResolver,
): ClassDeclarations {
  const copybooks = new CopybookLog(resolver);
  const syntax = parseSource(file, options, copybooks);
  const { programs, findings } = check(file, copybooks, syntax, options, { onlyDeclaresClasses: true });
  const isSound = !findings.hasErrors && findings.unsupported.length === 0;
  return { syntax, classes: programs.map(program => ({ program, isSound })) };
}

const suppliedClasses = new Map<string, DeclaredClass>();

function suppliedClass(name: string): DeclaredClass | undefined {
  if (suppliedClasses.has(name) || (name !== BASE_CLASS && !isCorbaName(name))) return suppliedClasses.get(name);
  const source = name === BASE_CLASS ? baseClassSource : corbaClassSource(name);
  const options = { ...defaultOptions, sourceFormat: 'FREE' } as const;
  if (source) suppliedClasses.set(name, declareClasses(source, options, { resolve: () => undefined }).classes[0]);
  return suppliedClasses.get(name);
}

class CopybookLog implements CopybookResolver {
  readonly copied: SourceFile[] = [];

  constructor(private readonly resolver: CopybookResolver) {}

  resolve(request: CopybookRequest): SourceFile | undefined {
    const copybook = this.resolver.resolve(request);
    if (copybook) this.copied.push(copybook);
    return copybook;
  }
}

function check(
  file: SourceFile,
  { copied }: CopybookLog,
  syntax: ParsedSource,
  options: CompileOptions,
  others: Pick<SourceSettings, 'findFunction' | 'findClass' | 'onlyDeclaresClasses' | 'cache'>,
) {
  const findings = new Findings();
  const doubted = new Map([file, ...copied].filter(each => each.doubt).map(each => [each.path, each]));
  findings.addAll([...doubted.values()].flatMap(each => doubtDiagnostic(each, syntax.tokens) ?? []));
  findings.addAll(syntax.diagnostics);
  for (const { name, span, isSupplied } of syntax.copies) {
    if (isSupplied && !canRunWith(name)) findings.cannotRun(`a program that uses ${name.toUpperCase()}`, span);
  }
  const settings = {
    optionsFor: readSourceOptions(options, syntax, findings),
    encodingsFor: (own: CompileOptions) => dataEncodings(own, file, copied),
    execLanguages: execLanguages(syntax),
    ...others,
  };
  return { programs: checkPrograms(syntax.tree, settings, findings), findings };
}

/** An operand, an arithmetic expression or a condition, in the scope of a program that `analyse` gave. */
export function analyseExpression(text: string, program: Program): ExpressionAnalysis {
  const { condition, diagnostics } = parseExpression(text, program.options);
  const isWellFormed = diagnostics.every(({ severity }) => severity !== 'error');
  return condition && isWellFormed ? checkLoneExpression(condition, program) : { kind: 'invalid', diagnostics };
}

/** What can be invoked on an operand, in the scope of a program that `analyse` gave. */
export function invocableMethods(operand: string, program: Program): Method[] {
  const { condition } = parseExpression(operand, program.options);
  return condition ? methodsOfOperand(condition, program) : [];
}

function execLanguages({ tokens }: ParsedSource): Set<string> {
  const languages = new Set<string>();
  for (let index = 1; index < tokens.length; index++) {
    if (tokens[index - 1].text === 'EXEC') languages.add(tokens[index].text);
  }
  return languages;
}
