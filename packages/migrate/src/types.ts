/** What goes into a migration and what comes out. All of it is plain data. */
import type { SourceEncoding, SourceFormat } from '@cobol-studio/language';

/** `I`: converted. `W`: converted, and to be looked at. `E`: left for a person. */
export type Severity = 'I' | 'W' | 'E';

export interface Finding {
  readonly file: string;
  /** In the original. */
  readonly line: number;
  /** In the migrated file. */
  readonly outputLine?: number;
  /** A conversion such as `m0404`, or words such as `does-not-compile`. */
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
}

export interface MigrationSettings {
  /** Detected for each file when absent, unless a directive says. */
  readonly format?: SourceFormat;
  readonly encoding?: SourceEncoding;
  /** Directives that hold for every source, as in `ASSIGN"EXTERNAL" CONSTANT SITE(2)`. */
  readonly directives?: string;
  /** Whether copybooks are written into the sources that use them. */
  readonly expandsCopybooks?: boolean;
}

export interface ReportedFile {
  readonly path: string;
  /** Where it is written. */
  readonly target: string;
  readonly kind: 'source' | 'copybook';
  readonly isChanged: boolean;
  /** Of a source: what its `@OPTIONS` line was given. */
  readonly options?: string;
  /** The migrated text, where it was asked for. */
  readonly text?: string;
}

export interface MigrationReport {
  readonly version: 1;
  readonly isWritten: boolean;
  readonly files: readonly ReportedFile[];
  readonly findings: readonly Finding[];
}

/** Something about the request that stops a migration before anything is written. */
export class MigrationError extends Error {}
