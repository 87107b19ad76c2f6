import { cpSync, existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';

/** Copies each example that `destination` lacks. One that is there is the user's, whatever they did to it. */
export function copyExamples(examples, destination) {
  mkdirSync(destination, { recursive: true });
  for (const name of readdirSync(examples)) {
    const copy = path.join(destination, name);
    if (existsSync(copy)) continue;
    // An interrupted copy must not pass for the user's own.
    const draft = path.join(destination, `.${name}.incomplete`);
    rmSync(draft, { recursive: true, force: true });
    cpSync(path.join(examples, name), draft, { recursive: true });
    renameSync(draft, copy);
  }
}
