/** Reads one line by itself, for an editor that cannot wait for the whole file or wants its comments. */
import type { CompileOptions, SourceFormat } from '../options';
import { divideLine, type LineAreas } from './areas';
import { scanLine } from './line-tokens';
import { LineStore, type SourceFile } from './lines';
import type { Token } from './token';

export interface LoneLine extends Pick<LineAreas, 'kind' | 'start' | 'end'> {
  readonly tokens: readonly Token[];
}

/** The text of `line` is that of the one line. */
export function readLoneLine(line: SourceFile, format: SourceFormat, options: CompileOptions): LoneLine {
  const areas = areasOfLine(line, format, options);
  const { kind, start, end } = areas;
  return { kind, start, end, tokens: kind === 'blank' || kind === 'comment' ? [] : scanLine(areas) };
}

export function areasOfLine(line: SourceFile, format: SourceFormat, options: CompileOptions): LineAreas {
  const { tabWidth, columnUnit } = options;
  const [physical] = new LineStore().linesOf(line);
  return divideLine(physical, format, { tabWidth, columnUnit, encoding: line.encoding ?? 'utf8' });
}
