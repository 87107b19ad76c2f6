/** What passes between a print file and the printer service. */
import type { TextEncoding } from '@cobol-studio/data-types';

export interface PrintStyle {
  /** In points. */
  readonly size?: number;
  /** Characters to the inch. */
  readonly pitch?: number;
  readonly isGothic?: boolean;
  /** Turned a quarter to the left, for vertical writing. */
  readonly isTurned?: boolean;
  readonly widthFactor?: number;
  readonly heightFactor?: number;
}

/** An elementary item of a printed record. */
export interface PrintedItem {
  readonly offset: number;
  readonly size: number;
  readonly national?: TextEncoding;
  readonly style?: PrintStyle;
  /** In inches from the left. */
  readonly position?: number;
}

/** What one WRITE says besides its bytes and its lines. */
export interface PrintLayout {
  readonly encoding: TextEncoding;
  /** Empty where the record is all plain text. */
  readonly items: readonly PrintedItem[];
  readonly isControlRecord?: boolean;
  readonly channel?: number;
}

export interface PrintJob {
  readonly path: string;
  print(record: Uint8Array, layout: PrintLayout): void;
  feed(lines: number): void;
  /** With a top margin the page is LINAGE's, and ends only when told to. */
  newPage(topMargin?: number): void;
  skipToChannel(channel: number): void;
  control(record: Uint8Array): void;
  close(): void;
}

export interface PrinterService {
  /** Without a path the job gets a new file in the print folder. */
  open(fileName: string, path: string | undefined): PrintJob;
}

export interface PrinterHost {
  variable(name: string): string | undefined;
  timeStamp(): string;
  loadLibrary<Library>(name: string): Library;
  /** Tells the user, when the run has ended. */
  announce(message: string): void;
  fail(message: string): never;
}
