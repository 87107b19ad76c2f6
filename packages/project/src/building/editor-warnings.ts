import { type Analysis, checkCallArguments, type Diagnostic, lintWarnings } from '@cobol-studio/language';
import type { SourceFolder } from '../source-folder';

/** The warnings about legal code that the editor shows for a source. Its hints are left out. */
export function editorWarnings(analysis: Analysis, file: string, folder: SourceFolder): Diagnostic[] {
  const source = folder.read(file);
  const linted = source ? lintWarnings(analysis, source, folder.options) : [];
  return [...linted, ...checkCallArguments(analysis, folder.analyses.calleeFinder(file))];
}
