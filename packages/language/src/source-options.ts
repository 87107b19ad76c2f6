/** The compile options that a source gives itself, and the programs that they hold for. */
import type { Diagnostics } from './diagnostics';
import { applyOptionText } from './option-text';
import type { CompileOptions } from './options';
import type { OptionsDirective } from './source/directives';
import type { Span } from './source/span';
import type { Token } from './source/token';
import type { ParsedSource } from './syntax/parse-source';

/** `@OPTIONS` holds for the outermost program that follows it, and a CBL line for the whole file. */
export function readSourceOptions(
  given: CompileOptions,
  syntax: ParsedSource,
  findings: Diagnostics,
): (within: Span) => CompileOptions {
  const { optionsDirectives, tree } = syntax;
  const ends = tree.units.slice(0, -1).map(unit => sourceLineOf(unit.span.last));
  const unitAt = ({ first }: Span) => ends.filter(end => end < sourceLineOf(first)).length;
  for (const directive of optionsDirectives) {
    // A wrong SRF or TAB was met, and reported, while the file was read.
    if (!syntax.diagnostics.some(({ span }) => span === directive.span)) reportProblems(directive, given, findings);
  }
  return within =>
    optionsDirectives
      .filter(({ kind, span }) => kind === 'CBL' || unitAt(span) === unitAt(within))
      .reduce((options, { text }) => applyOptionText(options, text).options, given);
}

function reportProblems({ kind, text, span }: OptionsDirective, given: CompileOptions, findings: Diagnostics): void {
  const { options, problems } = applyOptionText(given, text);
  const namesFolders = options.copybookFolders !== given.copybookFolders;
  for (const problem of namesFolders ? [...problems, 'LIB cannot be given in a source.'] : problems) {
    // A CBL line speaks to IBM's compiler, and most of it has no meaning anywhere else.
    if (kind === 'CBL') findings.warning('invalid-option', `${problem} It is ignored.`, span);
    else findings.error('invalid-option', problem, span);
  }
}

/** For text from a copybook, the line of the outermost COPY. */
function sourceLineOf(token: Token): number {
  const written = token.replaces?.first ?? token;
  return written.copy ? sourceLineOf(written.copy.span.first) : written.line.number;
}
