/** What the linker and the loader agree on about a library's first line. */

export const LIBRARY_MARK = '// COBOL Studio library ';
export const LIBRARY_VERSION = 1;

export interface LibraryHeader {
  readonly version: number;
  /** The digest of the runtime that its code was compiled for. */
  readonly runtime: string;
  /** Its programs and their entries. */
  readonly names: readonly string[];
  /** Of the text after this line. */
  readonly length: number;
}
