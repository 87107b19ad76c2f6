import { Diagnostics } from '../diagnostics';
import type { CompileOptions, SourceFormat } from '../options';
import { divideLine } from './areas';
import { throughLastFormatSwitch } from './directive-syntax';
import { Directives, type DirectiveState } from './directives';
import { LineStore, type SourceFile } from './lines';

export interface FormatChange {
  /** The first line in that format, from 1. */
  readonly line: number;
  readonly format: SourceFormat;
}

/** Follows a file's own directives from the format that it begins in, for an editor that needs that of each line. */
export function formatChanges(file: SourceFile, first: SourceFormat, options: CompileOptions): FormatChange[] {
  const { tabWidth, columnUnit, definitions, copybookFormat } = options;
  const state: DirectiveState = {
    diagnostics: new Diagnostics(),
    variables: new Map(),
    definitions,
    optionsDirectives: [],
    tabWidth,
    copybookFormat,
  };
  const directives = new Directives(first, state, undefined);
  const encoding = file.encoding ?? 'utf8';
  const changes: FormatChange[] = [{ line: 1, format: first }];
  for (const line of new LineStore().linesOf({ ...file, text: throughLastFormatSwitch(file.text) })) {
    const { format } = directives;
    const areas = divideLine(line, format, { tabWidth: state.tabWidth, columnUnit, encoding });
    if (areas.kind === 'directive') directives.apply(areas);
    if (directives.format !== format) changes.push({ line: line.number + 1, format: directives.format });
  }
  return changes;
}
