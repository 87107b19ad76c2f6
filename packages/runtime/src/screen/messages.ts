/** What passes between compiled ACCEPT and DISPLAY statements and the screen service. */
import type { DataType, NationalPart, TextEncoding } from '@cobol-studio/data-types';
import type { ConsoleSharer } from '../console/streams';

export type ScreenAttribute =
  | 'auto'
  | 'bell'
  | 'blank-line'
  | 'blank-screen'
  | 'blink'
  | 'erase-eol'
  | 'erase-eos'
  | 'full'
  | 'highlight'
  | 'lower'
  | 'lowlight'
  | 'no-echo'
  | 'overline'
  | 'required'
  | 'reverse-video'
  | 'secure'
  | 'underline'
  | 'upper';

export interface FieldDescription {
  /** A `skipped` field lies before the item that the statement names, and only moves the position. */
  readonly role: 'output' | 'input' | 'skipped';
  /** Absent for text, which is as wide as its characters, and for a group. */
  readonly type?: DataType;
  readonly encoding: TextEncoding;
  readonly nationalParts?: readonly NationalPart[];
  /** Its bytes are not shown: it has TO without FROM. */
  readonly startsEmpty?: boolean;
  /** 1 for PLUS, -1 for MINUS. */
  readonly lineDirection?: number;
  readonly columnDirection?: number;
  readonly attributes: readonly ScreenAttribute[];
  readonly prompt?: string;
}

export interface ScreenStatement {
  readonly verb: 'display' | 'accept';
  readonly conventions: 'netcobol' | 'gnucobol';
  readonly decimalPoint: string;
  /** It names a screen item, rather than data. */
  readonly isScreenItem: boolean;
  readonly fields: readonly FieldDescription[];
}

export interface Place {
  readonly line?: number;
  readonly column?: number;
  /** Both in one number: LLCC, or LLLCCC. */
  readonly at?: number;
  readonly atDigits?: number;
}

/** What is known of a field only at run time. */
export interface FieldValues extends Place {
  readonly bytes?: Uint8Array;
  readonly foreground?: number;
  readonly background?: number;
  readonly size?: number;
}

export interface StatementValues extends Place {
  readonly cursor?: Uint8Array;
  readonly timeout?: number;
}

export interface Termination {
  /** The three bytes of NetCOBOL's CRT STATUS. */
  readonly status: Uint8Array;
  /** GnuCOBOL's number. */
  readonly code: number;
  readonly isException: boolean;
}

export interface ScreenResult extends Termination {
  /** The new bytes of each input field, at its index among all fields. */
  readonly contents: readonly (Uint8Array | undefined)[];
  readonly cursor: Uint8Array;
}

export type ScreenFact = 'lines' | 'columns' | 'escape-key';

export interface ScreenService extends ConsoleSharer {
  run(statement: ScreenStatement, fields: readonly FieldValues[], values: StatementValues): ScreenResult | undefined;
  fact(name: ScreenFact): number;
}

export interface ScreenHost {
  write(text: string): void;
  readLine(): Uint8Array | undefined;
  /** Present under the debugger, which must do all waiting itself. */
  readonly readInput?: (buffer: Uint8Array) => number;
  sleep(milliseconds: number): void;
  variable(name: string): string | undefined;
  /** The folders in which a relative path is tried. */
  readonly folders: readonly string[];
  fail(message: string): never;
}
