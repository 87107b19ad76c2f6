import type { Diagnostic, Diagnostics } from '../diagnostics';
import type { CompileOptions, SourceFormat } from '../options';
import type { CopybookResolver } from '../preprocess/copybook-resolver';
import {
  type CopyReference,
  preprocess,
  type PreprocessContext,
  type PreprocessedSource,
} from '../preprocess/preprocess';
import type { OptionsDirective } from '../source/directives';
import { LineStore, type SourceFile } from '../source/lines';
import { tokenSpan } from '../source/span';
import type { Token } from '../source/token';
import { readCompilationGroup } from './outline/program';
import type { ParseCache } from './parse-cache';
import { readTokens } from './parser';
import type { CompilationGroup } from './tree';
import { undeclaredVerbs } from './undeclared-verbs';

export interface ParsedSource {
  readonly tree: CompilationGroup;
  readonly diagnostics: readonly Diagnostic[];
  /** Every COPY statement, nested ones too, in the order of the text. */
  readonly copies: readonly CopyReference[];
  /** `@OPTIONS` and `CBL` lines. */
  readonly optionsDirectives: readonly OptionsDirective[];
  /** By path, the format in which the source and each copybook begin. */
  readonly formats: ReadonlyMap<string, SourceFormat>;
  /** The program's text after COPY and REPLACE. */
  readonly tokens: readonly Token[];
}

interface Reading {
  readonly source: PreprocessedSource;
  readonly tree: CompilationGroup;
  readonly errors: number;
}

/** Each trial reads the whole source again, so after so many files the rest are tried together. */
const FILES_TRIED_SINGLY = 20;

const TIE =
  'This text in columns 73-80 is ignored, because the file is taken to be in the FIX format. ' +
  'If it is code, set the format to VAR; if not, set it to FIX.';
const TRIED_TOGETHER =
  `More than ${FILES_TRIED_SINGLY} files of this source could be FIX or VAR, so this one and all after it are taken to ` +
  'have one format. If they differ, keep the code of each within column 72, and set the format to FIX.';

/** Reads a source file and its copybooks. It never throws: whatever is wrong with them is in the diagnostics. */
export function parseSource(
  file: SourceFile,
  options: CompileOptions,
  copybooks: CopybookResolver,
  cache?: ParseCache,
  rewrite?: (tokens: readonly Token[], diagnostics: Diagnostics) => Token[],
): ParsedSource {
  let vocabulary: string | undefined;
  const lines = cache?.lines ?? new LineStore();
  const read = (readAsVariable: PreprocessContext['readAsVariable']): Reading => {
    const context = { options, copybooks, lines, readAsVariable };
    const source = cache ? cache.preprocessor.preprocess(file, context) : preprocess(file, context);
    const text = rewrite?.(source.tokens, source.diagnostics) ?? source.tokens;
    const verbs = undeclaredVerbs(text);
    const wanted = [options.dialect.name, ...verbs].join();
    if (wanted !== vocabulary) cache?.beginParse((vocabulary = wanted));
    const tree = readTokens(text, options.dialect.name, source.diagnostics, cache, readCompilationGroup, verbs);
    return { source, tree, errors: source.diagnostics.all.filter(({ severity }) => severity === 'error').length };
  };

  const { source, tree } = chooseReading(read);
  const { diagnostics, copies, optionsDirectives, tokens } = source;
  const formats = new Map([...source.formats].map(([path, { format }]) => [path, format]));
  return { tree, diagnostics: diagnostics.all, copies, optionsDirectives, formats, tokens };
}

/** Where columns 73-80 of a file could be code or card identifiers, the reading with fewer errors wins. */
function chooseReading(read: (readAsVariable: ReadonlySet<string>) => Reading): Reading {
  let readAsVariable = new Set<string>();
  let best = read(readAsVariable);
  const tried = new Set<string>();
  const ties: Token[] = [];
  let firstOfTheRest: Token | undefined;
  for (;;) {
    const untried = [...best.source.formats].flatMap(([path, { doubt }]) =>
      doubt && !tried.has(path) ? { path, doubt } : [],
    );
    if (untried.length === 0) break;
    const files = tried.size < FILES_TRIED_SINGLY ? untried.slice(0, 1) : untried;
    for (const { path } of files) tried.add(path);
    const candidates = new Set([...readAsVariable, ...files.map(({ path }) => path)]);
    const other = read(candidates);
    if (other.errors === best.errors) for (const { doubt } of files) ties.push(doubt);
    else if (files.length > 1) firstOfTheRest ??= files[0].doubt;
    if (other.errors < best.errors) [best, readAsVariable] = [other, candidates];
  }
  const warn = (message: string, token: Token) =>
    best.source.diagnostics.warning('ambiguous-format', message, tokenSpan(token));
  for (const token of ties) warn(TIE, token);
  if (firstOfTheRest && best.errors > 0) warn(TRIED_TOGETHER, firstOfTheRest);
  return best;
}
