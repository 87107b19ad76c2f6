/** The `gnucobol` conventions, compared with what programs built by cobc do. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { resolveAssignment } from './assignment';
import { conventionsOf } from './conventions';
import { PAGE } from './sequential/linage';
import { buildWithCobc, scratchFolder } from './testing/scratch-folder';
import { TestFile } from './testing/test-file';

afterEach(() => vi.unstubAllEnvs());

const VARYING = 'RECORD VARYING 2 TO 6 DEPENDING ON LEN';
const files = [
  { select: '', fd: '', description: {} },
  { select: '', fd: VARYING, description: { minimumLength: 2 } },
  { select: 'LINE SEQUENTIAL', fd: '', description: { organization: 'line-sequential' } },
  { select: 'LINE SEQUENTIAL', fd: VARYING, description: { organization: 'line-sequential', minimumLength: 2 } },
  { select: '', fd: 'LINAGE 6 FOOTING 4 TOP 2 BOTTOM 1', description: {}, linage: [6, 4, 2, 1] },
  { select: 'LINE SEQUENTIAL', fd: 'LINAGE 3', description: { organization: 'line-sequential' }, linage: [3, 0, 0, 0] },
];

function program({ select, fd }, statements) {
  return `IDENTIFICATION DIVISION. PROGRAM-ID. PEER.
    ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT F ASSIGN FILE-NAME ${select} STATUS FS.
    DATA DIVISION. FILE SECTION. FD F ${fd}. 01 R PIC X(6).
    WORKING-STORAGE SECTION. 01 FS PIC XX. 01 LEN PIC 9 VALUE 6. 01 FILE-NAME PIC X(200). 01 FLAG PIC 9.
    PROCEDURE DIVISION. ACCEPT FILE-NAME FROM COMMAND-LINE
    ${statements.join('\n')}
    STOP RUN.\n`;
}

const write = fc.record({
  text: fc.string({ unit: fc.constantFrom('a', 'b', ' '), minLength: 2, maxLength: 6 }),
  advancing: fc.option(fc.record({ before: fc.boolean(), lines: fc.constantFrom(PAGE, 0, 1, 1, 2, 5) }), { freq: 2 }),
});

test.each(files)('writes the same bytes: $select $fd', kind => {
  const sessions = fc.sample(fc.array(write, { maxLength: 8 }), { seed: 1, numRuns: 40 });
  const folder = scratchFolder();
  const ours = new TestFile(join(folder, 'ours'), {
    ...kind.description,
    maximumLength: 6,
    isPrintFile: true,
    conventions: 'gnucobol',
  });
  const statements = [];
  let pages = '';
  sessions.forEach((writes, session) => {
    const mode = session === 0 ? 'output' : 'extend';
    statements.push(`OPEN ${mode} F`);
    if (kind.linage) ours.setLinage(...kind.linage);
    ours.openFor(mode);
    for (const { text, advancing } of writes) {
      const phrase = advancing
        ? `${advancing.before ? 'BEFORE' : 'AFTER'} ${advancing.lines < 0 ? 'PAGE' : advancing.lines}`
        : '';
      const check = kind.linage
        ? 'AT EOP MOVE 1 TO FLAG END-WRITE DISPLAY FLAG FUNCTION CHAR(LINAGE-COUNTER + 49) NO ADVANCING'
        : '';
      statements.push(`MOVE ${text.length} TO LEN MOVE 0 TO FLAG WRITE R FROM "${text}" ${phrase} ${check}`);
      if (advancing) ours.writeAdvancing(ours.move(text), advancing.before, advancing.lines);
      else ours.put(text);
      if (kind.linage) pages += `${Number(ours.atEndOfPage)}${ours.linageCounter}`;
    }
    statements.push('CLOSE F');
    ours.close();
  });
  const shown = execFileSync(buildWithCobc(program(kind, statements)), [join(folder, 'theirs')], {
    encoding: 'latin1',
  });
  expect(JSON.stringify(readFileSync(join(folder, 'ours'), 'latin1'))).toBe(
    JSON.stringify(readFileSync(join(folder, 'theirs'), 'latin1')),
  );
  expect(pages).toBe(shown);
});

test.each([
  { ...files[0], samples: ['', 'abcdefghijkl', 'abcdefgh'] },
  { ...files[1], samples: ['\0\x03\0\0abc\0\x06\0\0defghi'] },
  { ...files[3], samples: ['ab\r\n\nabcdefghi\na\tb\fc\n\0\x1a\xff\nabcdef\nz', 'a\n\r', 'abcdefgh'] },
])('reads the same records: $select $fd', kind => {
  const loop = 'PERFORM UNTIL FS = "46" MOVE ALL "*" TO R READ F DISPLAY FS R END-PERFORM';
  const peer = buildWithCobc(program(kind, ['OPEN INPUT F', loop, 'CLOSE F']));
  const path = join(dirname(peer), 'input');
  for (const sample of kind.samples) {
    writeFileSync(path, sample, 'latin1');
    const ours = new TestFile(path, { ...kind.description, maximumLength: 6, conventions: 'gnucobol' });
    let shown = '';
    for (ours.openFor('input'); ours.status !== 46;) {
      ours.move('******');
      shown += `${String(ours.readNext()).padStart(2, '0')}${ours.wholeArea}\n`;
    }
    ours.close();
    expect(shown).toBe(execFileSync(peer, [path], { encoding: 'latin1' }));
  }
});

test.each([
  [{}],
  [{ COB_FILE_PATH: 'base' }],
  [{ name: 'plain', HOME1: 'sub', 'a-b': 'dash', c_d: 'dot', '1st': 'digit' }],
  [{ name: 'plain', dd_name: 'lower' }],
  [{ name: 'plain', dd_name: 'lower', DD_name: 'upper', DD_HOME1: 'sub', COB_FILE_PATH: 'base' }],
  [{ a_b: 'mangled', COB_ENV_MANGLE: 'true' }],
])('maps names in the same way with %j', variables => {
  const peer = buildWithCobc(program(files[0], ['OPEN OUTPUT F CLOSE F']));
  const folder = scratchFolder();
  for (const place of ['sub', 'HOME1', 'base/sub', 'base/HOME1']) mkdirSync(join(folder, place), { recursive: true });
  for (const [variable, value] of Object.entries(variables)) vi.stubEnv(variable, value);
  const names = [
    'name',
    '$name',
    'NAME',
    'a-b',
    'c.d',
    '1st',
    'HOME1/x',
    '$HOME1/x',
    'sub/name',
    'sub\\x',
    './name',
    `${folder}/name`,
  ];
  const theirs = names.map(name => {
    execFileSync(peer, [name], { cwd: folder });
    const made = readdirSync(folder, { recursive: true, withFileTypes: true }).filter(entry => entry.isFile());
    const path = join(made[0].parentPath, made[0].name);
    rmSync(path);
    return path;
  });
  const conventions = conventionsOf({ conventions: 'gnucobol' });
  expect(names.map(name => resolve(folder, resolveAssignment({ kind: 'data-item', name }, conventions).path))).toEqual(
    theirs,
  );
});
