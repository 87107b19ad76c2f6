/** Programs and their procedures. */
import type { AlphanumericEncoding, NationalEncoding } from '@cobol-studio/data-types';
import type { CompileOptions } from '../options';
import type { Span } from '../source/span';
import type { DataItem, StorageArea } from './data';
import type { Debugging } from './debugging';
import type { CobolFile, OpenMode } from './files';
import type { Definition, ExceptionProcedure } from './objects';
import type { Report, ReportingProcedure } from './reports';
import type { Statement } from './statements/statement';
import type { TestSuite } from './unit-tests';

export interface Paragraph {
  readonly kind: 'paragraph';
  /** Absent for statements that follow the division's or a section's header directly. */
  readonly name?: string;
  /** Its name; without one, the header before it. */
  readonly span: Span;
  /** Its position in the program's `paragraphs`. */
  readonly index: number;
  readonly section?: Section;
  readonly sentences: readonly (readonly Statement[])[];
}

export interface Section {
  readonly kind: 'section';
  readonly name: string;
  readonly span: Span;
  /** Never empty: a section always begins with an unnamed paragraph, even one without statements. */
  readonly paragraphs: readonly Paragraph[];
  /** From 50 up the segment is independent: its altered GO TOs are reset when it is entered. */
  readonly segment: number;
  readonly isDeclarative: boolean;
}

export interface PerformRange {
  readonly first: Paragraph;
  readonly last: Paragraph;
}

/** USE AFTER STANDARD ERROR PROCEDURE. */
export interface FileErrorProcedure {
  readonly section: Section;
  readonly global: boolean;
  readonly files: readonly CobolFile[];
  readonly mode?: OpenMode;
}

export interface Parameter {
  readonly item: DataItem;
  readonly byValue: boolean;
  /** OPTIONAL was written. */
  readonly optional?: boolean;
}

export interface Program {
  readonly kind: 'program';
  /** The name that CALL uses: upper case where the dialect folds program names, otherwise as written. */
  readonly name: string;
  readonly span: Span;
  readonly isFunction: boolean;
  /** For a class, a factory, an object or a method. A method's name is then `CLASS::METHOD`. */
  readonly definition?: Definition;
  readonly isInitial: boolean;
  readonly isCommon: boolean;
  readonly isRecursive: boolean;
  /** With the source's own @OPTIONS applied. */
  readonly options: CompileOptions;
  /** The encoding of its alphanumeric data: that of its source, or UTF-8 for a UTF-16 source. */
  readonly encoding: AlphanumericEncoding;
  /** That of national items without an ENCODING clause. */
  readonly nationalEncoding: NationalEncoding;
  readonly container?: Program;
  readonly nestedPrograms: readonly Program[];
  /** Every area that this program declares, those of index-names and special registers too. */
  readonly areas: readonly StorageArea[];
  readonly files: readonly CobolFile[];
  /** RETURN-CODE, also named PROGRAM-STATUS. */
  readonly returnCode: DataItem;
  /** SORT-RETURN, also named SORT-STATUS. */
  readonly sortStatus?: DataItem;
  /** NUMBER-OF-CALL-PARAMETERS. */
  readonly argumentCount?: DataItem;
  readonly decimalPointIsComma: boolean;
  readonly currencySymbol: string;
  /** The weight of each of the 256 bytes. Absent for the native sequence. */
  readonly collatingSequence?: Uint8Array;
  readonly parameters: readonly Parameter[];
  readonly returning?: DataItem;
  /** In source order, declaratives first. */
  readonly paragraphs: readonly Paragraph[];
  readonly sections: readonly Section[];
  readonly fileErrorProcedures: readonly FileErrorProcedure[];
  readonly exceptionProcedures: readonly ExceptionProcedure[];
  /** USE FOR DEAD-LOCK. It is gone to, not performed, and must itself go to a procedure outside the declaratives. */
  readonly deadlockProcedure?: Section;
  readonly reports: readonly Report[];
  readonly reportingProcedures: readonly ReportingProcedure[];
  /** Absent without debugging sections. */
  readonly debugging?: Debugging;
  /** Only in the analysis of a test file. */
  readonly tests?: TestSuite;
}
