// `cobstudio migrate` on a program of Micro Focus, which must then print what GnuCOBOL prints for the original.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../programs/run-cobol';

const script = path.resolve(import.meta.dirname, '../../bin/cobstudio.js');

function workspace(files = {}) {
  const cwd = scratchFolder(files);
  cpSync(path.join(import.meta.dirname, 'migration'), path.join(cwd, 'old'), { recursive: true });
  const at = name => path.join(cwd, name);
  const cobstudio = line => spawnSync(process.execPath, [script, ...line.split(' ')], { cwd, encoding: 'utf8' });
  return { at, cobstudio, read: name => readFileSync(at(name), 'latin1') };
}

test('the migrated program prints what cobc -std=mf prints for the original', () => {
  const { at, cobstudio } = workspace();
  const cwd = scratchFolder();
  execFileSync('cobc', ['-x', '-std=mf', '-fmfcomment', '-I', at('old'), at('old/stock.cob')], { cwd, stdio: 'pipe' });
  const wanted = execFileSync(path.join(cwd, 'stock'), { cwd, encoding: 'utf8' });
  expect(wanted).toContain('a hundred and twenty');

  const { status, stdout } = cobstudio('migrate old --json');
  expect(status).toBe(0);
  expect([...new Set(JSON.parse(stdout).findings.map(({ code }) => code))].sort().join(' ')).toBe(
    'm0101 m0105 m0107 m0113 m0307 m0311 m0321 m0403 m0404 m0405 m0509 m0510 m0602',
  );
  expect(cobstudio('run old-migrated/stock.cob').stdout).toBe(wanted);
  expect(cobstudio('migrate old-migrated --dry-run').stdout).toContain('0 of 3 file(s) changed');
});

test('nothing is replaced unless that is asked for', () => {
  const { at, cobstudio, read } = workspace({ 'new/STOCK.cpy': 'mine' });
  const original = read('old/stock.cob');
  expect(cobstudio('migrate old -o new')).toMatchObject({ status: 2, stderr: expect.stringContaining('--replace') });
  expect(readdirSync(at('new'))).toEqual(['STOCK.cpy']);
  expect(cobstudio('migrate old -o old/new --replace').stderr).toContain('lies among the originals');
  expect(cobstudio('migrate old --in-place')).toMatchObject({ status: 2, stderr: expect.stringContaining('--yes') });
  expect(read('old/stock.cob')).toBe(original);

  expect(cobstudio('migrate old --in-place --yes').stdout).toContain('old/STOCK.cpy:5: I m0405:');
  expect([read('old/stock.cob.orig'), read('old/stock.cob').includes('@OPTIONS')]).toEqual([original, true]);
});

test('a data file gets the signs of NetCOBOL, and its other bytes stay', () => {
  const copybook = '       01 R. 02 T PIC X. 02 A PIC S99. 02 B PIC S99 LEADING.\n             02 C PIC X(3) COMP-X.\n';
  const { at, cobstudio, read } = workspace({ 'R.cpy': copybook, 'in.dat': 'q1r34\0\0qq12s4\0\0\x01' });
  expect(cobstudio('migrate data in.dat out.dat --copybook R.cpy')).toMatchObject({ status: 0, stderr: '' });
  expect(read('out.dat')).toBe('q1RC4\0\0qq1BS4\0\0\x01');

  writeFileSync(at('in.dat'), 'q1!34\0\0q');
  expect(cobstudio('migrate data in.dat bad.dat --copybook R.cpy')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('record 1, field A'),
  });
  writeFileSync(at('in.dat'), '0~\0\0'.padEnd(128, '\0'));
  expect(cobstudio('migrate data in.dat bad.dat --copybook R.cpy').stderr).toContain('has the header of a variable');
  expect(existsSync(at('bad.dat'))).toBe(false);
});
