/** The extensions by which COBOL files are known. Letter case does not count. */

export const SOURCE_EXTENSIONS: readonly string[] = ['.cob', '.cbl', '.cobol'];

/** In the order in which a COPY tries them. */
export const COPYBOOK_EXTENSIONS: readonly string[] = ['.cpy', '.cbl', '.cob', '.cobol', '.copy', '.dcl', ''];

/** Of all sources and copybooks, with the usual one for a precompiler's input. */
export const COBOL_EXTENSIONS: readonly string[] = [...COPYBOOK_EXTENSIONS.filter(Boolean), '.pco'];

export function hasExtension(file: string, extensions: readonly string[]): boolean {
  return extensions.includes(/(?<=[^\\/])\.[^.\\/]*$/.exec(file)?.[0].toLowerCase() ?? '');
}

/** The endings to try after the name in a COPY. One that has an extension is first tried as it stands. */
export function copybookEndings(name: string, extensions = COPYBOOK_EXTENSIONS): readonly string[] {
  return hasExtension(name, ['']) ? extensions : ['', ...extensions];
}
