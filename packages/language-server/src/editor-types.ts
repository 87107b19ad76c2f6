/** The requests beyond the standard protocol on which column-aware editing and a debugger's hover are built. */
import type { ColumnRules, DialectName, SourceEncoding, SourceFormat } from '@cobol-studio/language';
import type { Range, TextDocumentIdentifier } from 'vscode-languageserver';

export interface EditorRequests {
  'cobol/sourceStyle': { params: { textDocument: TextDocumentIdentifier }; result: SourceStyle };
  /** Lines are counted from 0, and both ends are included. */
  'cobol/dataReferences': {
    params: { textDocument: TextDocumentIdentifier; firstLine: number; lastLine: number };
    result: DataReference[];
  };
}

/** How the analysis reads a file. */
export interface SourceStyle {
  /** The first is for line 0. Each of the others holds from the line after a directive. */
  readonly formats: readonly { readonly line: number; readonly format: SourceFormat }[];
  readonly dialect: DialectName;
  readonly columns: ColumnRules;
  /** Absent where the encoding is detected. */
  readonly projectEncoding?: SourceEncoding;
}

export interface DataReference<Place = Range> {
  /** Of the name alone. */
  readonly place: Place;
  /** What a debugger can evaluate: the name after REPLACING, with its qualifiers and subscripts. */
  readonly expression: string;
  readonly role: 'declaration' | 'operand' | 'qualifier';
}
