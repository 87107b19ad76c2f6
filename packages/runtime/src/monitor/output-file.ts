import { writeFileSync } from 'node:fs';
import { writeError } from '../console/streams';

/** A failure is told, and leaves the program's own result as it was. */
export function saveOutput(what: string, file: string, lines: readonly string[]): void {
  try {
    writeFileSync(file, `${lines.join('\n')}\n`);
  } catch (error) {
    writeError(`The ${what} could not be written to ${file} (${(error as NodeJS.ErrnoException).code}).\n`);
  }
}
