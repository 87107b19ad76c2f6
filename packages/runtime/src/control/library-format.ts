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
  /** For the debugger. */
  readonly origins?: readonly LibraryOrigin[];
}

/** What a library was compiled from, and how. Paths count from the library's folder. */
export interface LibraryOrigin {
  readonly kind: 'project' | 'source';
  readonly path: string;
  readonly dialect?: string;
  readonly optionText?: string;
  readonly includeFolders: readonly string[];
}
