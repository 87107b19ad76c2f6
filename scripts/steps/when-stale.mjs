// Skips a step whose inputs have the content they had when it last succeeded. File times are not used:
// checkouts, copies and restored caches all change them.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { announce, root } from './processes.mjs';

/** Inside node_modules, so that whatever removes the packages also forgets what was built from them. */
const stampFolder = path.join('node_modules', '.cache', 'cobol-studio');

const isInput = name => name !== 'node_modules' && !name.endsWith('.test.ts');

function* filesUnder(file) {
  if (!statSync(file).isDirectory()) {
    yield file;
    return;
  }
  for (const name of readdirSync(file).filter(isInput).sort()) yield* filesUnder(path.join(file, name));
}

function fingerprint(inputs, base) {
  const hash = createHash('sha256').update(`${process.platform} ${process.arch} ${process.versions.modules}`);
  for (const file of inputs.flatMap(input => [...filesUnder(path.join(base, input))])) {
    const content = readFileSync(file);
    hash.update(`\0${path.relative(base, file)}\0${content.length}\0`).update(content);
  }
  return hash.digest('hex');
}

/** `inputs` are files and folders, and `outputs` are files, all relative to `base`. */
export function whenStale({ name, title, inputs, outputs, base = root }, work) {
  const stamp = path.join(base, stampFolder, name);
  const current = fingerprint(inputs, base);
  const isComplete = [stamp, ...outputs.map(output => path.join(base, output))].every(file => existsSync(file));
  if (isComplete && readFileSync(stamp, 'utf8') === current) return;

  announce(title);
  // Work that fails halfway must not pass for the result of the earlier inputs.
  rmSync(stamp, { force: true });
  work();
  mkdirSync(path.dirname(stamp), { recursive: true });
  writeFileSync(stamp, current);
}
