/**
 * Libraries with native parts cannot be embedded in a built program. They are loaded from the product's folder, or
 * from one beside the program where that has been made standalone.
 */
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { RunError } from './run-error';

export const LIBRARIES = ['lmdb', 'pdfkit', 'pg', '@electric-sql/pglite'];
export const STANDALONE_FOLDER = 'cobol-libraries';

let productFile: string | undefined;
let programFile: string | undefined;

/** Names any file of the installed product, and the built program if this is its own thread. */
export function findLibrariesFrom(product: string, program?: string): void {
  productFile = product;
  programFile = program;
}

export function librariesOrigin(): string | undefined {
  const folder = programFile && path.join(path.dirname(programFile), STANDALONE_FOLDER);
  return folder && existsSync(folder) ? folder + path.sep : productFile;
}

/** A relative name is a bundle of the product's own. */
export function loadLibrary<Library>(name: string): Library {
  try {
    const origin = name.startsWith('.') ? productFile : librariesOrigin();
    return createRequire(origin ?? __filename)(name) as Library;
  } catch (error) {
    const cause = error instanceof Error ? error.message.split('\n')[0] : String(error);
    throw new RunError(
      `the library ${name} could not be loaded (${cause}). Build the program on this machine, or with --standalone`,
    );
  }
}
