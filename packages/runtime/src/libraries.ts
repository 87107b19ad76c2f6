/** Libraries with native parts cannot be embedded in a built program; they are loaded from the product's folder. */
import { createRequire } from 'node:module';
import { RunError } from './run-error';

let productFile: string | undefined;

/** Names any file of the installed product. */
export function findLibrariesFrom(file: string): void {
  productFile = file;
}

export function librariesOrigin(): string | undefined {
  return productFile;
}

export function loadLibrary<Library>(name: string): Library {
  try {
    return createRequire(productFile ?? __filename)(name) as Library;
  } catch (error) {
    const cause = error instanceof Error ? error.message.split('\n')[0] : String(error);
    throw new RunError(`the library ${name} could not be loaded (${cause}). Build the program again on this machine`);
  }
}
