import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, rmSync, utimesSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { inAreaA, program, TestWorkspace } from '../../packages/project/src/testing/workspace';

const script = path.resolve(import.meta.dirname, '../../bin/cobstudio.js');
const onUnix = test.skipIf(process.platform === 'win32');

/** A folder in which a shell finds `cobol`, as on a machine with NetCOBOL. */
function workspaceWithCobol(files: Record<string, string>) {
  const workspace = new TestWorkspace({ ...files, 'tools/cobol': `#!/bin/sh\nexec node "${script}" cobol "$@"\n` });
  chmodSync(workspace.path('tools/cobol'), 0o755);
  const PATH = [workspace.path('tools'), path.dirname(process.execPath), process.env.PATH].join(':');
  const shell = (command: string) => {
    const settings = { cwd: workspace.root, env: { ...process.env, PATH }, encoding: 'utf8' } as const;
    const { status, stdout, stderr } = spawnSync('sh', ['-c', command], settings);
    return { status, lines: (stdout + stderr).trimEnd().split(/ *\n/) };
  };
  return { workspace, shell };
}

const makefile = `
COBFLAGS = -Icopy -WC,"SRF(VAR,VAR),NOTRUNC" -Dt
pay: pay.o libround.a lib/libtax.so
\tcobol -dy -o $@ pay.o libround.a -Llib -ltax -lrcobol
pay.o: pay.cob copy/RATE.cbl
\tcobol -c -M $(COBFLAGS) -P -dp lists -WC,SOURCE pay.cob
%.o: %.cob
\tcobol -c $(COBFLAGS) $<
libround.a: round.o
\tar rc $@ $^
lib/libtax.so: tax.cob
\tcobol -shared -o$@ $<
`;

onUnix('make compiles objects, an archive and a library, links them, and later does only what it must', () => {
  const { workspace, shell } = workspaceWithCobol({
    Makefile: makefile,
    'pay.cob': program('PAY', 'CALL "TAX" CALL "ROUND" DISPLAY RATE MOVE 4 TO PROGRAM-STATUS.', 'COPY RATE.'),
    'copy/RATE.cbl': inAreaA('01 RATE PIC 99 VALUE 12.'),
    'tax.cob': program('TAX', 'DISPLAY "tax".'),
    'round.cob': program('ROUND', 'DISPLAY "round".'),
  });
  const made = shell('make -s');
  expect(made).toEqual({ status: 0, lines: Array(3).fill('STATISTICS: HIGHEST SEVERITY CODE=I, PROGRAM UNIT=1') });
  expect(shell('./pay')).toEqual({ status: 4, lines: ['tax', 'round', '12'] });
  expect(workspace.read('lists/pay.lst')).toContain('COPY RATE.');

  workspace.write({ 'round.cob': program('ROUND', 'DISPLAY GONE.') });
  utimesSync(workspace.path('round.o'), 0, 0);
  expect(shell('make -s').lines).toEqual([
    '** DIAGNOSTIC MESSAGE ** (ROUND)',
    'round.cob 7: JMN2503I-S GONE is not defined.',
    'STATISTICS: HIGHEST SEVERITY CODE=S, PROGRAM UNIT=1',
    expect.stringMatching(/round\.o\] Error 2$/),
  ]);
});

onUnix('what cannot be compiled or linked is named, with its status', () => {
  const { workspace, shell } = workspaceWithCobol({
    'a.cob': `${program('A', 'CALL "B" CALL "C$SLEEP" USING 0 CALL "ABSENT".\nEND PROGRAM A.')}${program('B', 'EXIT.')}`,
    'native.o': '\x7fELF',
  });
  const failure = (status: number, text: string) => ({ status, lines: [expect.stringContaining(text)] });
  expect(shell('COB_OPTIONS=-WC,NAME cobol -c -M -do out a.cob').status).toBe(0);
  expect(shell('cobol -o a out/A.o out/B.o')).toEqual(failure(1, 'a.cob 7: JMN9000I-S ABSENT is in no object'));
  expect(shell('cobol -o a out/B.o')).toEqual(failure(1, 'There is no main program'));
  expect(shell('cobol -o a out/A.o native.o')).toEqual(failure(1, 'cannot link machine code'));
  workspace.write({ 'old.o': workspace.read('out/B.o').replace('"version":1', '"version":0') });
  expect(shell('cobol -o a out/A.o old.o')).toEqual(failure(1, 'old.o was made by another release'));
  expect(shell('cobol -o a.cob out/A.o')).toEqual(failure(1, 'is the name of a source'));
  expect(shell(': > empty.cob; cobol -c empty.cob')).toEqual(failure(3, 'empty.cob holds no program'));
  expect(shell('cobol -Tm -c a.cob')).toEqual(failure(2, 'THREAD(MULTI) is not supported'));
  expect(existsSync(workspace.path('a'))).toBe(false);
});

onUnix('CALL loads a library by its name or by entry information, and CANCEL lets a new one take its place', () => {
  const counter = (word: string) =>
    program('TALLIES', `ADD 1 TO N DISPLAY "${word}" N GOBACK.\nENTRY "FAILS". DIVIDE 0 INTO N.`, '01 N PIC 9.');
  const { workspace, shell } = workspaceWithCobol({
    'main.cob': program(
      'MAIN',
      `PERFORM COUNTING 2 TIMES CANCEL "TALLIES" PERFORM COUNTING
       CALL "SYSTEM" USING "test -f new.so && mv new.so lib/libtallies.so"
       PERFORM COUNTING CANCEL "TALLIES" PERFORM COUNTING CALL "FAILS".
COUNTING. CALL "TALLIES".`,
    ),
    'old.cob': counter('old'),
    'new.cob': counter('new'),
    'native/TALLIES.DLL': 'MZ',
  });
  const built = shell(
    'cobol -M -WC,DLOAD -o main main.cob && cobol -G -o lib/libtallies.so old.cob && cobol -G -o new.so new.cob',
  );
  expect(built.status).toBe(0);
  const failsAt = (file: string) => [
    expect.stringMatching(`^${file}:8: run-time error in TALLIES`),
    '  from main.cob:9 (MAIN)',
  ];
  expect(shell('LD_LIBRARY_PATH=lib ./main').lines).toEqual([
    'old1',
    'old2',
    'old1',
    'old2',
    'new1',
    ...failsAt('new.cob'),
  ]);

  const firstLine = (command: string) => shell(command).lines[0];
  expect(firstLine('./main')).toMatch(/^main.cob:10: .* "TALLIES" was not found/);
  expect(firstLine('LD_LIBRARY_PATH=native ./main')).toMatch(/^main.cob:10: .*TALLIES.DLL .* cannot run Windows DLLs/);
  workspace.write({ 'shared.ent': '[ENTRY]\nTALLIES=.\\LIB\\LIBTALLIES.SO\nFAILS=TALLIES' });
  expect(firstLine('CBR_ENTRYFILE=shared.ent ./main')).toBe('new1');
  workspace.write({ 'COBOL.CBR': '@CBR_ENTRYFILE=shared.ent\n[MAIN.ENTRY]\nTALLIES=cut.so' });
  workspace.write({ 'cut.so': workspace.read('lib/libtallies.so').slice(0, -9) });
  expect(firstLine('./main')).toContain('cut.so is damaged');
  rmSync(workspace.path('cut.so'));
  expect(firstLine('./main')).toContain('the entry information puts TALLIES in cut.so, which was not found');
});
