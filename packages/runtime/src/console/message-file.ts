/** `@MessOutFile`: a file that collects run-time errors and what is displayed upon SYSERR. */
import { appendFileSync } from 'node:fs';
import { netcobolVariable } from '../checks/run-options';

/** False if there is no such file or it cannot be written, so that the text must go to the standard error. */
export function appendMessage(text: Uint8Array | string): boolean {
  const file = netcobolVariable('MessOutFile') ?? netcobolVariable('CBR_MESSOUTFILE');
  try {
    if (file) appendFileSync(file, text);
    return file !== undefined;
  } catch {
    return false;
  }
}
