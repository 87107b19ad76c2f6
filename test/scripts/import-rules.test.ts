import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const checkout = path.resolve(import.meta.dirname, '../..');

/** The rules that a workspace of these files breaks. */
function brokenRules(files: Record<string, string>) {
  const cwd = mkdtempSync(path.join(tmpdir(), 'cobol-studio-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    const file = path.join(cwd, 'packages', name.replace('/', '/src/'));
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
  const cruiser = path.join(checkout, 'node_modules/dependency-cruiser/bin/dependency-cruise.mjs');
  const args = [cruiser, 'packages', '--config', path.join(checkout, '.dependency-cruiser.cjs'), '-T', 'json'];
  const { stdout } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  return JSON.parse(stdout).summary.violations.map(violation => violation.rule.name);
}

test.each([
  ['layers', { 'compiler/index.ts': `import '../../project/src/index';`, 'project/index.ts': '' }],
  ['runtime-without-language', { 'runtime/index.ts': `import '../../language/src/index';`, 'language/index.ts': '' }],
  ['language-does-no-io', { 'language/index.ts': `import 'node:fs';` }],
  ['only-through-the-index', { 'cli/main.ts': `import '../../project/src/inner';`, 'project/inner.ts': '' }],
  ['package-has-no-layer', { 'newcomer/index.ts': `import 'node:path';` }],
  ['no-cycles', { 'project/a.ts': `import './b';`, 'project/b.ts': `import './a';` }],
])('%s is enforced', (rule, files) => expect(brokenRules(files)).toEqual([rule]));

test('imports from above, and cycles of types alone, are allowed', () =>
  expect(
    brokenRules({
      'language/index.ts': `import 'node:path';`,
      'project/a.ts': `import './b'; import '../../language/src/index'; export type A = 1;`,
      'project/b.ts': `import type { A } from './a'; export type B = A;`,
    }),
  ).toEqual([]));
