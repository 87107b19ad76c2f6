import { expect, test } from 'vitest';
import { check } from '../testing/check';

const sampleFiles = {
  configuration: 'SPECIAL-NAMES. C01 IS NEW-PAGE.',
  select: `SELECT S ASSIGN "s". SELECT L ASSIGN PRINTER. SELECT W ASSIGN "w".
    SELECT R ASSIGN "r" ORGANIZATION RELATIVE ACCESS RANDOM RELATIVE KEY N.
    SELECT IX ASSIGN "ix" ORGANIZATION INDEXED ACCESS DYNAMIC RECORD KEY K ALTERNATE RECORD KEY AK WITH DUPLICATES.`,
  files: `FD S. 01 SR PIC X(4). FD L LINAGE 10. 01 LR PIC X(4). SD W. 01 WR. 05 WK PIC X. FD R. 01 RR PIC X.
    FD IX. 01 IR. 05 K PIC X(2). 05 AK. 10 AK1 PIC X(2). 10 AK2 PIC X.`,
  data: '01 N PIC 9.',
};

test.each([
  ['OPEN INPUT S R OUTPUT L.', 'open file=S mode=input; open file=R mode=input; open file=L mode=output'],
  ['CLOSE S WITH LOCK R.', 'close file=S option=lock; close file=R'],
  ['READ IX KEY AK.', 'read file=IX direction=by-key keyIndex=1'],
  ['READ IX AT END CONTINUE.', 'read file=IX direction=next keyIndex=0 outcomes={onFailure=[continue]}'],
  ['START IX KEY NOT < AK1.', 'start file=IX relation=>= keyIndex=1 keyLength=2'],
  ['START IX.', 'start file=IX relation== keyIndex=0 keyLength=2'],
  ['WRITE SR FROM "A" AFTER NEW-PAGE.', 'move "A" to SR; write file=S record=SR advancing={when=after lines=page}'],
  [
    'WRITE LR BEFORE LINAGE-COUNTER AT EOP CONTINUE.',
    'write file=L record=LR advancing={when=before lines=LINAGE-COUNTER} endOfPage={onFailure=[continue]}',
  ],
  ['SORT W DESCENDING WK USING S GIVING L.', 'sort file=W keys=[{item=WK descending=true}] using=[S] giving=[L]'],
])('%s', (code, model) => {
  expect(check({ ...sampleFiles, code })).toMatchObject({ problems: [], statements: [model] });
});

test.each([
  ['OPEN INPUT W.', 'error wrong-file-verb: OPEN cannot be used with W, which is a sort file.'],
  ['RETURN S AT END CONTINUE.', 'error wrong-file-verb: RETURN needs a sort file, but S has an FD, not an SD.'],
  ['DELETE S.', 'error wrong-file-verb: DELETE cannot be used with S, which is sequential.'],
  ['START R.', 'error wrong-file-verb: START cannot be used with R, whose access is random.'],
  ['READ R NEXT.', 'error wrong-file-verb: READ NEXT cannot be used with R, whose access is random.'],
  ['READ S INVALID KEY CONTINUE.', 'error wrong-file-verb: INVALID KEY cannot be used with S, which is sequential.'],
  ['READ IX KEY AK2.', 'error invalid-key: AK2 is not a key of IX.'],
  ['WRITE S.', 'error wrong-kind-of-name: WRITE takes a record of S, such as SR, not the file itself.'],
  ['WRITE N.', 'error not-a-record: N is not a record of a file.'],
  ['WRITE RR AFTER 1.', 'error wrong-file-verb: ADVANCING cannot be used with R, which is relative.'],
  ['WRITE SR AT EOP CONTINUE.', 'error wrong-file-verb: END-OF-PAGE needs S to have a LINAGE clause.'],
  ['SORT W ASCENDING K USING S GIVING L.', 'error invalid-key: K is not in a record of W.'],
])('refuses %s', (code, problem) => {
  expect(check({ ...sampleFiles, code }).problems).toEqual([problem]);
});

test('a file is a print file by its device, its LINAGE or a WRITE with ADVANCING', () => {
  const printFiles = code => check({ ...sampleFiles, code }).program.files.filter(file => file.isPrintFile);
  expect(printFiles('WRITE SR.').map(file => file.name)).toEqual(['L']);
  expect(printFiles('WRITE SR AFTER 2.').map(file => file.name)).toEqual(['S', 'L']);
});

test.each([
  ['. 01 A PIC X(5).', 5, 5],
  ['. 01 A PIC X(5). 01 B PIC X(9).', 5, 9],
  ['RECORD CONTAINS 20. 01 A PIC X(5). 01 B PIC X(9).', 20, 20],
  ['RECORD CONTAINS 2 TO 20. 01 A PIC X(5).', 2, 20],
  ['RECORD VARYING DEPENDING ON N. 01 A PIC X(5).', 1, 5],
  ['RECORDING MODE F. 01 A PIC X(5). 01 B PIC X(9).', 9, 9],
  ['. 01 A. 05 H PIC XX. 05 T PIC XXX OCCURS 1 TO 4 DEPENDING N.', 5, 14],
])('FD F %s has records of %i to %i bytes', (description, minimumLength, maximumLength) => {
  const { program, problems } = check({
    select: 'SELECT F ASSIGN "f".',
    files: `FD F ${description}`,
    data: '01 N PIC 9.',
  });
  expect(problems).toEqual([]);
  expect(program.files[0]).toMatchObject({ minimumLength, maximumLength, area: { size: maximumLength } });
});

test.each([
  ['"a.txt"', 'netcobol', { kind: 'literal', path: 'a.txt' }],
  ['InFile', 'netcobol', { kind: 'word', name: 'INFILE' }],
  ['InFile', 'gnucobol', { kind: 'word', name: 'InFile' }],
  ['PATH-NAME', 'netcobol', { kind: 'data-item', reference: { item: { name: 'PATH-NAME' } } }],
  ['KEYBOARD', 'gnucobol', { kind: 'device', device: 'input' }],
])('ASSIGN TO %s in %s', (target, dialect, assignment) => {
  const parts = { select: `SELECT F ASSIGN TO ${target}.`, files: 'FD F. 01 A PIC X.', data: '01 PATH-NAME PIC X(9).' };
  expect(check({ ...parts, dialect }).program.files[0].assignment).toMatchObject(assignment);
});

test('SAME RECORD AREA gives two files one area, as large as the larger needs', () => {
  const { program } = check({
    select: 'SELECT F ASSIGN "f". SELECT G ASSIGN "g". I-O-CONTROL. SAME RECORD AREA FOR F G.',
    files: 'FD F. 01 A PIC X(3). FD G. 01 B PIC X(7).',
  });
  expect(program.files[0].area).toBe(program.files[1].area);
  expect(program.areas.filter(area => area === program.files[0].area).map(area => area.size)).toEqual([7]);
});

test.each([
  ['SELECT F ASSIGN "f".', '', 'F has no FD or SD entry.'],
  ['', 'FD F. 01 A PIC X.', 'F has no SELECT entry in FILE-CONTROL.'],
  ['SELECT F ASSIGN "f".', 'FD F.', 'F has no record description.'],
  ['SELECT F ASSIGN "f" ORGANIZATION INDEXED.', 'FD F. 01 A PIC X.', 'F needs a RECORD KEY, because it is indexed.'],
  ['SELECT F ASSIGN "f" ACCESS RANDOM.', 'FD F. 01 A PIC X.', 'RANDOM access is only for relative and indexed files.'],
  ['SELECT F ASSIGN "f" STATUS A.', 'FD F. 01 A PIC X.', 'A must be two characters to hold a file status.'],
])('%s %s is one error', (select, files, message) => {
  expect(check({ select, files, code: 'READ F.' }).problems).toEqual([`error invalid-file: ${message}`]);
});
