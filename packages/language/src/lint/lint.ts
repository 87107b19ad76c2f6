/** Warnings about code that is legal. Each has a code by which it can be turned off. */
import type { Analysis } from '../analyse';
import type { Diagnostic } from '../diagnostics';
import { walkActions, withNestedPrograms } from '../model/walk-actions';
import type { CompileOptions } from '../options';
import type { SourceFile } from '../source/lines';
import { cutQuotient } from './cut-quotient';
import { Mentions } from './mentions';
import { textPastMargin } from './text-past-margin';
import { truncatingMoves } from './truncating-move';
import { unreachableCode } from './unreachable-code';
import { unusedItems } from './unused-items';

export interface Lint {
  readonly warnings: readonly Diagnostic[];
  /** Code that could be deleted. Never in a copybook, which another program may need whole. */
  readonly unnecessary: readonly Diagnostic[];
}

/** `file` is the source or one of its copybooks: the one whose margins are looked at. */
export function lint(analysis: Analysis, file: SourceFile, options: CompileOptions): Lint {
  const isUnreadable = file.doubt?.kind === 'unreadable';
  return {
    warnings: lintWarnings(analysis, file, options),
    unnecessary: isUnreadable ? [] : unnecessaryCode(analysis),
  };
}

export function lintWarnings(analysis: Analysis, file: SourceFile, options: CompileOptions): Diagnostic[] {
  if (file.doubt?.kind === 'unreadable') return [];
  const programs = withNestedPrograms(analysis.programs);
  const warnings = textPastMargin(analysis, file, programs.at(0)?.options ?? options);
  for (const program of programs) {
    walkActions(program, (action, statement) => {
      if (action.kind === 'move' && statement === action && statement.span.first.text === 'MOVE') {
        warnings.push(...truncatingMoves(action, statement.span));
      } else if (action.kind === 'arithmetic' && program.options.dialect.quotients === 'receiver') {
        warnings.push(...cutQuotient(action, statement.span));
      }
    });
  }
  return warnings;
}

function unnecessaryCode(analysis: Analysis): Diagnostic[] {
  const programs = withNestedPrograms(analysis.programs);
  // A statement with an error is missing from the model, and so is all that it would have used or led to.
  if (analysis.diagnostics.some(({ severity }) => severity === 'error')) return [];
  // Cases and mocks are reached by the test runner alone.
  if (programs.at(0)?.tests) return [];
  const mentions = new Mentions(analysis);
  return unusedItems(analysis, programs, mentions).concat(
    programs.flatMap(program => unreachableCode(program, mentions)),
  );
}
