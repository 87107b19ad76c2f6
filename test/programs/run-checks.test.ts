// CHECK, TRACE, COUNT, PROFILE and the error report.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { compile } from '@cobol-studio/compiler';
import { analyse } from '@cobol-studio/language';
import { applyPlan, build, planNew, readOptions } from '@cobol-studio/project';
import { describe, expect, test } from 'vitest';
import { expectOutput, expectRunError, program, runBuild, runtimePath, scratchFolder } from './run-cobol';

const linesOf = (folder, name) =>
  readFileSync(path.join(folder, name), 'utf8')
    .trimEnd()
    .split('\n')
    .map(line => line.trim().replace(/ +/g, ' '));
const error = (cause, ...more) => [`main.cob:5: run-time error in MAIN: ${cause}`, ...more].join('\n  ') + '\n';
const badDigits = '01 T PIC X(3) VALUE "1A3". 01 N REDEFINES T PIC 999. 01 M PIC 999 VALUE 7.';
const invalid = 'N holds X"314133", which is not a valid number';

describe('CHECK', () => {
  test.each(['ADD N TO M.', 'MOVE N TO M.', 'IF N > M + 1 CONTINUE.'])('(NUMERIC) finds bad digits in %s', statement =>
    expectRunError(
      program(badDigits, statement),
      error(invalid, 'JMP0828I-U PGM=MAIN LINE=5 OPD=N', 'N = invalid data X"314133"', 'M = 7'),
      { options: 'CHECK(NUMERIC)' },
    ),
  );

  test('(NUMERIC) lets a program test for bad digits itself', () =>
    expectOutput(program(badDigits, 'IF N NUMERIC AND N > 1 DISPLAY "GOOD" ELSE DISPLAY "BAD".'), ['BAD'], {
      options: 'CHECK(ALL)',
    }));

  test('(NUMERIC) ends the run at a zero divisor, in a dialect that would go on', () =>
    expectRunError(
      program('01 A PIC 9V9 VALUE 1.5. 01 Z PIC 9 VALUE 0.', 'DIVIDE Z INTO A.'),
      error('division by zero, with no ON SIZE ERROR phrase', 'JMP0829I-U PGM=MAIN LINE=5', 'Z = 0', 'A = 1.5'),
      { options: 'CHECK(9,NUMERIC)', dialect: 'gnucobol' },
    ));

  test('(BOUND) shows the elements that exist', () =>
    expectRunError(
      program('01 T VALUE "ABC". 05 E PIC X OCCURS 3. 01 I PIC 9 VALUE 3.', 'MOVE E (I) TO E (I + 1).'),
      error(
        'subscript 4 of E is out of range: it must be from 1 to 3',
        'JMP0820I-U PGM=MAIN LINE=5 OPD=E',
        'E (3) = "C"',
        'I = 3',
        'E (4) does not exist',
      ),
      { options: 'CHECK(BOUND)' },
    ));

  test('(BOUND) checks DEPENDING ON', () => {
    const source = program('01 C PIC 9 VALUE 5. 01 T. 05 E PIC X OCCURS 1 TO 3 DEPENDING ON C.', 'DISPLAY T.');
    expect(runBuild(source, true, { options: 'CHECK(BOUND)' }).stderr).toContain('JMP0822I-U PGM=MAIN LINE=5 OPD=E');
  });

  const callee =
    'IDENTIFICATION DIVISION. PROGRAM-ID. SUB. DATA DIVISION. LINKAGE SECTION. 01 P PIC X(4). PROCEDURE DIVISION USING P. GOBACK.';
  test.each([
    ['SHORT', 'parameter 1 of SUB has 4 bytes, but this CALL passes 2'],
    ['FULL FULL', 'SUB takes 1 parameter, but this CALL passes 2'],
    ['FULL', undefined],
  ])('(PRM) and CALL USING %s', (operands, cause) => {
    const source = program('01 SHORT PIC XX. 01 FULL PIC X(4).', `CALL "SUB" USING ${operands}.`);
    const { stderr } = runBuild(source, true, { options: 'CHECK(PRM)', files: { 'sub.cob': callee } });
    expect(stderr.split('\n').slice(0, 2).join('\n')).toBe(
      cause ? error(cause, 'JMP0812I-U PGM=MAIN LINE=5').trimEnd() : '',
    );
  });

  test.each([
    ['CHECK(3,NUMERIC)', {}, 'EEU', 1],
    ['CHECK(0,NUMERIC)', {}, 'EEEE', 0],
    ['CHECK(3,NUMERIC)', { '@GOPT': 'r5 c2' }, 'EU', 1],
    ['CHECK(ALL)', { GOPT: 'nocn' }, '', 0],
    ['CHECK(ALL)', { GOPT: 'nocb' }, 'U', 1],
  ])('%s with %j gives the severities "%s"', (options, env, severities, status) => {
    const result = runBuild(program(badDigits, 'PERFORM 4 TIMES MOVE N TO M END-PERFORM.'), true, { options, env });
    expect([...result.stderr.matchAll(/JMP0828I-(.)/g)].map(match => match[1]).join('')).toBe(severities);
    expect(result.status).toBe(status);
  });

  test('the long report has every frame with its values', () => {
    const source = program(
      `${badDigits} 01 K PIC 9.`,
      'FIRST-ONE.\nPERFORM WORK VARYING K FROM 2 BY 1 UNTIL K > 3.\nWORK.\nADD N TO M.',
    );
    const { folder, stderr } = runBuild(source, true, {
      options: 'CHECK',
      env: { '@CBR_JUSTINTIME_DEBUG': 'ALLERR, SNAP -r logs' },
    });
    const [name] = readdirSync(path.join(folder, 'logs'));
    expect(name).toMatch(/^main_[\dA-F]+_\d{8}-\d{6}\.LOG$/);
    expect(stderr).toContain(name);
    expect(linesOf(folder, `logs/${name}`).slice(3)).toEqual([
      'main.cob:8 (MAIN) in WORK',
      'N = invalid data X"314133"',
      'M = 7',
      'main.cob:6 (MAIN) in FIRST-ONE',
      'K = 2',
    ]);
  });

  test.each([
    [false, true],
    [true, false],
  ])('in a new project (release: %s) is on: %s', (release, isOn) => {
    const folder = scratchFolder();
    applyPlan(planNew({ kind: 'executable', name: 'app', folder }));
    const { compilations } = build({
      paths: [path.join(folder, 'app')],
      release,
      runtimePath,
      output: path.join(folder, 'app.js'),
    });
    expect(compilations[0].unit.code.includes('declareSignature')).toBe(isOn);
  });
});

const looping = program(
  '01 N PIC 9 VALUE 0.',
  'BEGIN.\nPERFORM STEP 3 TIMES\nSTOP RUN.\nSTEP.\nADD 1 TO N IF N > 5\nDISPLAY N.',
);

test.each([false, true])('TRACE keeps the last statements in two files (release: %s)', release => {
  const { folder } = runBuild(looping, release, { options: 'TRACE(3)' });
  expect(linesOf(folder, 'main.TRO').slice(1)).toEqual([
    '4 main.cob:9.1 MAIN STEP ADD',
    '5 main.cob:9.2 MAIN STEP IF',
    '6 main.cob:9.1 MAIN STEP ADD',
  ]);
  expect(linesOf(folder, 'main.TRC').slice(1)).toEqual([
    '7 main.cob:9.2 MAIN STEP IF',
    '8 main.cob:7.1 MAIN BEGIN STOP',
    'The run ended normally.',
  ]);
});

test('TRACE goes where it is told, and ends with the error', () => {
  const { folder } = runBuild(program('', 'CALL "ABSENT".'), true, {
    options: 'TRACE',
    env: { CBR_TRACE_FILE: 'last.TRC' },
  });
  expect(linesOf(folder, 'last.TRC').slice(1)).toEqual([
    '1 main.cob:5.1 MAIN CALL',
    error('the program "ABSENT" was not found. Routines in C and Windows DLLs cannot be called').trimEnd(),
  ]);
  expect(existsSync(path.join(folder, 'last.TRO'))).toBe(false);
});

test('COUNT writes statements, verbs and programs to SYSCOUNT', () => {
  const { folder } = runBuild(looping, true, { options: 'COUNT', env: { SYSCOUNT: 'counts.txt' } });
  expect(linesOf(folder, 'counts.txt')).toEqual(
    expect.arrayContaining([
      'STEP',
      'main.cob:9.1 ADD 3 37.5000',
      'main.cob:10.1 DISPLAY 0 0.0000',
      'DISPLAY 0 of 1 0 0.0000',
      'MAIN 4 of 5 8 100.0000',
    ]),
  );
  expect(runBuild(looping, true, { options: 'COUNT' }).stderr).toContain('set SYSCOUNT');
});

test('PROFILE counts by paragraph', () => {
  const { folder } = runBuild(looping, true, { options: 'PROFILE' });
  const { paragraphs } = JSON.parse(readFileSync(path.join(folder, 'main.profile.json'), 'utf8'));
  expect(paragraphs.map(({ name, line, entries, statements }) => [name, line, entries, statements]).sort()).toEqual([
    ['BEGIN', 5, 1, 2],
    ['STEP', 8, 3, 6],
  ]);
});

test('a program that asks for nothing has no code for it', () => {
  const codeWith = options => {
    const source = { path: 'main.cob', text: looping };
    const { programs } = analyse(source, readOptions(undefined, `SRF(FREE),${options}`), {
      copybooks: { resolve: () => undefined },
    });
    return compile(programs[0], { release: true }).unit.code;
  };
  const added = /monitor|checkNumber|registerDetails|declareSignature/g;
  expect(codeWith('').match(added)).toBeNull();
  expect(new Set(codeWith('CHECK,COUNT').match(added)).size).toBe(4);
});
