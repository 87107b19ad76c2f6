/** The way in: from the text of a source file to its checked model. */
import type { Diagnostic } from './diagnostics';
import { canRunWith } from './embedded/supplied-copybooks';
import type { NameUse, Program } from './model';
import type { CompileOptions } from './options';
import type { CopybookResolver } from './preprocess/copybook-resolver';
import { dataEncodings } from './semantics/data/encodings';
import { Findings, type UnsupportedConstruct, type UseTarget } from './semantics/findings';
import { checkLoneExpression, type ExpressionAnalysis } from './semantics/lone-expression';
import { checkPrograms } from './semantics/programs';
import { readSourceOptions } from './source-options';
import type { SourceFile } from './source/lines';
import type { ParseCache } from './syntax/parse-cache';
import { parseExpression } from './syntax/parse-expression';
import { type ParsedSource, parseSource } from './syntax/parse-source';
import { attachSuite } from './unit-tests/check-suite';
import { isTestFile, parseSuite } from './unit-tests/parse-suite';

export interface AnalysisEnvironment {
  readonly copybooks: CopybookResolver;
  /** A user function that another file defines. The name is in upper case. */
  findFunction?(name: string): Program | undefined;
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
  const copied: SourceFile[] = [];
  const copybooks: CopybookResolver = {
    resolve(request) {
      const copybook = environment.copybooks.resolve(request);
      if (copybook) copied.push(copybook);
      return copybook;
    },
  };
  const tests = isTestFile(file.path) ? parseSuite(file, options, copybooks, environment.findSource) : undefined;
  const syntax = tests?.syntax ?? parseSource(file, options, copybooks, cache);
  const findings = new Findings();
  findings.addAll(syntax.diagnostics);
  for (const { name, span, isSupplied } of syntax.copies) {
    if (isSupplied && !canRunWith(name)) findings.cannotRun(`a program that uses ${name.toUpperCase()}`, span);
  }
  const settings = {
    optionsFor: readSourceOptions(options, syntax, findings),
    encodingsFor: (own: CompileOptions) => dataEncodings(own, tests?.source ?? file, copied),
    execLanguages: execLanguages(syntax),
    findFunction: (name: string) => environment.findFunction?.(name),
  };
  const programs = checkPrograms(syntax.tree, settings, findings);
  if (tests && programs.length > 0) attachSuite(programs[0], tests.suite, findings);
  return { syntax, programs, diagnostics: findings.all, unsupported: findings.unsupported, uses: findings.uses };
}

/** An operand, an arithmetic expression or a condition, in the scope of a program that `analyse` gave. */
export function analyseExpression(text: string, program: Program): ExpressionAnalysis {
  const { condition, diagnostics } = parseExpression(text, program.options);
  const isWellFormed = diagnostics.every(({ severity }) => severity !== 'error');
  return condition && isWellFormed ? checkLoneExpression(condition, program) : { kind: 'invalid', diagnostics };
}

function execLanguages({ tokens }: ParsedSource): Set<string> {
  const languages = new Set<string>();
  for (let index = 1; index < tokens.length; index++) {
    if (tokens[index - 1].text === 'EXEC') languages.add(tokens[index].text);
  }
  return languages;
}
