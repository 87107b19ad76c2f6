import { formatChanges, type LoneLine, readLoneLine, type SourceFile } from '@cobol-studio/language';
import type { View } from './view';
import type { Workspace } from './workspace';

/** The lines of one of a view's files, each read by itself in the format that holds there. */
export class Lines {
  readonly texts: readonly string[];
  private formats: ReturnType<typeof formatChanges> | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly view: View,
    private readonly file: SourceFile = view.file,
  ) {
    this.texts = splitLines(file.text);
  }

  /** Lines are counted from 1. */
  read(line: number): LoneLine {
    return this.readText(this.texts[line - 1] ?? '', line);
  }

  /** As if it stood in that line. */
  readText(text: string, line: number): LoneLine {
    const { programs, syntax } = this.view.analysis;
    const options = programs.at(0)?.options ?? this.workspace.folders.optionsOf(this.view.source);
    this.formats ??= formatChanges(this.file, syntax.formats.get(this.file.path) ?? 'VAR', options);
    const { format } = this.formats.findLast(change => change.line <= line) ?? this.formats[0];
    return readLoneLine({ ...this.file, text }, format, options);
  }

  /** What a comment line says, without its marker. Undefined for any other line. */
  comment(line: number): string | undefined {
    const { kind, start, end } = this.read(line);
    if (kind !== 'comment') return undefined;
    const text = this.texts[line - 1];
    // A comment may run past the margin, but a card identifier there is no part of it.
    const hasIdentifier = /^\S{0,7}\d\s*$/.test(text.slice(end));
    return text.slice(start, hasIdentifier ? end : undefined).replace(/^(\*>|[*/])/, '');
  }
}

export function splitLines(text: string): string[] {
  return text.includes('\r') ? text.split(/\r\n?|\n/) : text.split('\n');
}
