import { describe, expect, test } from 'vitest';
import { copyChain, locate, tokenSpan } from '../source/span';
import {
  cards,
  cleanProgram,
  messages,
  parse,
  place,
  procedureHead,
  programText,
  storageHead,
} from '../syntax/testing/check';
import type { Program } from '../syntax/tree';

const sourceFormat = 'FREE';

describe('COPY REPLACING', () => {
  test.each([
    ['A BY B', 'A a A-1 "A"', 'B B A-1 "A"'],
    ['A BY B B BY A', 'A B', 'B A'],
    ['==A B== BY ==X== ==A== BY ==Y==', 'A,\n  B A C', 'X Y C'],
    ['==A==BY==B==', 'A', 'B'],
    ['==A== BY ====', 'X A Y', 'X Y'],
    ['A OF B (1) BY C', 'A OF B (1) A', 'C A'],
    ['"a" BY 1', '"a" "A" \'a\'', '1 "A" 1'],
    ['1 BY 2', '1 +1 1.0 01', '2 +1 1.0 01'],
    ['==:P:== BY ==IN==', ':P:-A B-:P: C-:P:-1 :P: :P::P: X(:P:)', 'IN-A B-IN C-IN-1 IN ININ X ( IN )'],
    ['==(P)== BY ==IN==', '(P)-A B-(P)-C', 'IN-A B-IN-C'],
    ['==:P:== BY ====', 'X :P:A', 'X A'],
    ['==:N:== BY ==12==', 'PIC X(:N:).', 'PIC X(12) .'],
    ['==X(5)== BY ==9(7)==', 'PIC X(5).', 'PIC 9(7) .'],
    ['99 BY 88', 'PIC Z9.99 VALUE 99.', 'PIC Z9.99 VALUE 88 .'],
    ['FORM BY PIC', 'FORM 9(3).99.', 'PIC 9(3).99 .'],
    ['LEADING ==IN-== BY ==OUT-==', 'IN-A MAIN-A in-b', 'OUT-A MAIN-A OUT-b'],
    ['TRAILING ==-IN== BY ====', 'A-IN A-INK', 'A A-INK'],
  ])('%s in %s', (phrase, text, expected) =>
    expect(programText(`COPY BOOK REPLACING ${phrase}.`, { sourceFormat, copybooks: { BOOK: text } })).toBe(expected),
  );

  test('reaches into nested copybooks', () => {
    const copybooks = { OUTER: 'A COPY INNER REPLACING ==:I:== BY ==:O:-I==.', INNER: 'A :I:-X' };
    expect(programText('COPY OUTER REPLACING A BY B ==:O:== BY ==O==.', { sourceFormat, copybooks })).toBe('B B O-I-X');
  });

  test('matches words on debugging lines, and across comments and continuation', () => {
    const copybooks = { BOOK: cards(' A', '* X', 'D B', ' C', '-   D') };
    expect(programText(cards(' COPY BOOK REPLACING ==A B CD== BY ==E==.', 'D COPY NONE.'), { copybooks })).toBe('E');
  });
});

describe('COPY', () => {
  test.each(['COPY "lib/a.cpy".', 'COPY lib/a.cpy.', 'COPY a.cpy OF lib SUPPRESS.', "copy 'a.cpy' in 'lib'."])(
    '%s',
    statement => expect(programText(`${statement} B`, { sourceFormat, copybooks: { 'lib/a.cpy': 'A' } })).toBe('A B'),
  );

  test('lets a copybook define what the next directive tests', () =>
    expect(
      programText('COPY D.\n>>IF V DEFINED\nA\n>>END-IF', { sourceFormat, copybooks: { D: '>>DEFINE V 1' } }),
    ).toBe('A'));

  test('lists each statement with its file', () => {
    const { copies } = parse('COPY A.\nCOPY NONE.', { copybooks: { A: 'COPY B.', B: '' } });
    expect(copies.map(({ nameSpan, path }) => `${place(nameSpan)} ${path}`)).toEqual([
      '1:6 A',
      'A:1:6 B',
      '2:6 undefined',
    ]);
  });

  test.each([
    ['COPY NONE.', '2:6 error: The copybook NONE was not found.'],
    ['01 X PIC X COPY NONE.', '2:17 error: The copybook NONE was not found.'],
    ['COPY A.', 'B:1:6 error: A copies itself: A -> B -> A.'],
    ['COPY A REPLACING X Y.', '2:20 error: Expected BY in this COPY, but found Y.'],
    ['COPY A REPLACING ==== BY X.', '2:20 error: The text to be replaced cannot be empty.'],
    ['COPY A REPLACING ==X BY Y.', '2:18 error: This pseudo-text has no closing ==.'],
  ])('gives one error for %s, and marks the program incomplete', (statement, expected) => {
    const parsed = parse(`${storageHead}${statement}\n01 Z PIC X.`, { copybooks: { A: 'COPY B.', B: 'COPY A.' } });
    expect(messages(parsed)).toEqual([expected]);
    expect((parsed.tree.units[0] as Program).incomplete).toBe(true);
  });

  test('refuses copybooks that multiply without bound', () => {
    const levels = Array.from({ length: 40 }, (_, level) => [`L${level}`, `COPY L${level + 1}. COPY L${level + 1}.`]);
    const { diagnostics } = parse('COPY L0.', { copybooks: { ...Object.fromEntries(levels), L40: '' } });
    expect(diagnostics.map(({ code }) => code)).toEqual(['limit-exceeded']);
  });
});

describe('REPLACE', () => {
  test.each([
    ['A REPLACE ==A== BY ==B==. A REPLACE OFF. A', 'A B A'],
    ['REPLACE ==A== BY ==B==. REPLACE ==C== BY ==D==. A C', 'A D'],
    ['REPLACE ==A== BY ==1== ==B== BY ==2==. REPLACE ALSO ==A== BY ==3==. A B REPLACE LAST OFF. A', '3 2 1'],
    ['REPLACE ==B== BY ==C==. COPY BOOK REPLACING A BY B.', 'C'],
    ['EXEC SQL REPLACE(A) END-EXEC', 'EXEC SQL REPLACE ( A ) END-EXEC'],
  ])('%s', (source, expected) =>
    expect(programText(source, { sourceFormat, copybooks: { BOOK: 'A' } })).toBe(expected),
  );
});

describe('the source map', () => {
  const copybooks = { OUTER: '\nCOPY INNER.', INNER: 'MOVE OLD TO X-:P:-Y' };
  const source = `${procedureHead}IF A COPY OUTER REPLACING OLD BY NEW ==:P:== BY ==P==. END-IF.`;
  const spanOf = (image: string) =>
    tokenSpan(parse(source, { copybooks }).tokens.find(token => token.image === image)!);

  test('leads from a copied word out through each COPY', () => {
    expect(place(spanOf('MOVE'))).toBe('INNER:1:1');
    expect(copyChain(spanOf('MOVE'))).toMatchObject([
      { file: 'OUTER', line: 2, column: 1 },
      { file: 'main', line: 2, column: 6 },
    ]);
  });

  test('puts a replacement at its operand', () => expect(place(spanOf('NEW'))).toBe('2:34'));

  test('puts a partly replaced word where it was written', () =>
    expect(locate(spanOf('X-P-Y'))).toMatchObject({ file: 'INNER', column: 13, endColumn: 20 }));

  test.each([
    ['MOVE 1 TO OLD', '.', { file: 'BOOK', column: 1, endColumn: 14 }],
    ['MOVE 1 TO', 'Z.', { file: 'main', column: 1, endColumn: 34 }],
  ])('keeps both ends of %s in one file', (text, rest, expected) => {
    const program = cleanProgram(`${procedureHead}COPY BOOK REPLACING OLD BY NEW. ${rest}`, {
      copybooks: { BOOK: text },
    });
    expect(locate(program.procedure!.sections[0].paragraphs[0].sentences[0].statements[0].span)).toMatchObject(
      expected,
    );
  });
});
