// Saves V8's code caches: the runtimes', and the command's as it is after building an example.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { compileFunction } from 'node:vm';
import { loadBundle } from '../bin/load-bundle.js';

// The loader in the compiler's embedded-runtime.ts reads these.
for (const name of ['runtime', 'debug-runtime']) {
  const bundle = path.resolve(import.meta.dirname, '../dist', name);
  const text = readFileSync(`${bundle}.js`, 'utf8');
  const { cachedData } = compileFunction(text, ['module', 'require'], {
    filename: `${name}.js`,
    produceCachedData: true,
  });
  const stamp = text.slice(text.lastIndexOf('\n') + 1);
  writeFileSync(`${bundle}.cache`, Buffer.concat([Buffer.from(stamp), cachedData]));
}

const scratch = mkdtempSync(path.join(tmpdir(), 'cobol-studio-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));
process.env.COBSTUDIO_CACHE = scratch;
process.argv.splice(2, Infinity, 'build', path.resolve(import.meta.dirname, '../examples/payroll'), '--release');
// It would only print where the build went.
console.log = () => {};
loadBundle(path.resolve(import.meta.dirname, '../dist/cobstudio.js'), { savesCache: true });
