// Builds an example with the bundled command, and saves what V8 compiled on the way.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { loadCommand } from '../bin/load-command.js';

const scratch = mkdtempSync(path.join(tmpdir(), 'cobol-studio-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));
process.env.COBSTUDIO_CACHE = scratch;
process.argv.splice(2, Infinity, 'build', path.resolve(import.meta.dirname, '../examples/payroll'), '--release');
// It would only print where the build went.
console.log = () => {};
loadCommand({ savesCache: true });
