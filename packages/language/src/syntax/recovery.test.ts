import { describe, expect, test } from 'vitest';
import { cards, messages, parse, procedureHead, storageHead } from './testing/check';
import { syntaxLimits } from './engine/parse-state';
import type { DataEntry, Program, StorageSection } from './tree';

function check(source: string, message: string): Program {
  const parsed = parse(source, { sourceFormat: 'FREE', dialect: 'gnucobol' });
  expect(messages(parsed)).toEqual([message]);
  return parsed.tree.units[0] as Program;
}

describe('one mistake gives one message, and reading goes on', () => {
  test.each([
    ['MOEV A TO B GOBACK.', '2:1 error: MOEV does not begin a statement. Did you mean MOVE?', 'invalid goback'],
    [
      'MOVE A TO B\nMOEV C TO D\nGOBACK.',
      '3:1 error: MOEV does not begin a statement. Did you mean MOVE?',
      'invalid goback',
    ],
    [
      'IF A\nDISPLY "A"\nELSE GOBACK END-IF.',
      '3:1 error: DISPLY does not begin a statement. Did you mean DISPLAY?',
      'if',
    ],
    ['MOVE A TOO B GOBACK.', '2:8 error: Expected TO, but found TOO. Did you mean TO?', 'invalid goback'],
    ['MOVE A TO\nDISPLAY B.', '2:8 error: Expected a data name after TO.', 'invalid display'],
    ['MOVE A TO DATE.', '2:11 error: Expected a data name, but found the reserved word DATE.', 'invalid'],
    [
      'IF A = = B CONTINUE ELSE GOBACK END-IF.',
      '2:8 error: Expected a data name or a literal, but found "=".',
      'invalid continue invalid goback invalid',
    ],
    [
      'IFF A = B\nCONTINUE\nELSE\nGOBACK\nEND-IF.',
      '2:1 error: IFF does not begin a statement. Did you mean IF?',
      'invalid continue invalid goback invalid',
    ],
    [
      'EVALUATE A WHEN 1 + CONTINUE WHEN 2 GOBACK END-EVALUATE.',
      '2:21 error: Expected a data name or a literal, but found the reserved word CONTINUE.',
      'invalid continue invalid goback invalid',
    ],
    [
      'IF A CONTINUE. END-IF GOBACK.',
      '2:16 error: This END-IF belongs to no IF. A period ends every statement that is open before it.',
      'if invalid goback',
    ],
    [
      'PERFORM UNTIL A\nCONTINUE.\nGOBACK\nEND-PERFORM.',
      '2:1 error: This PERFORM has no END-PERFORM before the next period.',
      'perform goback invalid',
    ],
    [
      'PERFORM VARYING I FROM 1 UNTL A CONTINUE END-PERFORM.',
      '2:26 error: Expected UNTIL, but found UNTL. Did you mean UNTIL?',
      'invalid continue invalid',
    ],
    ['COMPUTE A = (B + 1 GOBACK.', '2:20 error: Expected ")", but found GOBACK.', 'invalid goback'],
    ['ADD 1 TO 2.', '2:10 error: Expected a data name to receive the result, or GIVING after this.', 'add'],
    ['STOP RNU.', '2:6 error: Expected RUN, but found RNU. Did you mean RUN?', 'invalid'],
    [
      'READ F AT EDN CONTINUE END-READ.',
      '2:8 error: Expected a statement or a period, but found AT.',
      'read invalid continue invalid',
    ],
    ['DISPLAY X"0G".', '2:9 error: A literal that begins with X must hold pairs of hexadecimal digits.', 'display'],
    ['MOVE A TO', '2:8 error: Expected a data name after TO, but the file ends.', 'invalid'],
    ['IF A = 1\nMOVE A TO B', '3:11 error: The file ends in the middle of a sentence. Expected a period.', 'if'],
    ['IF A ELSE GOBACK.', '2:4 warning: No statement follows this. Write CONTINUE if none should.', 'if'],
    ['EXEC SQL COMMIT.\nGOBACK.', '2:1 error: This EXEC has no END-EXEC.', 'exec goback'],
    ['FIRST-ONE\nGOBACK.', "2:1 error: Expected a period after the paragraph's name.", 'goback'],
  ])('%s', (source, message, kinds) => {
    const paragraphs = check(procedureHead + source, message).procedure!.sections.flatMap(
      section => section.paragraphs,
    );
    const statements = paragraphs.flatMap(paragraph => paragraph.sentences).flatMap(sentence => sentence.statements);
    expect(statements.map(statement => statement.kind).join(' ')).toBe(kinds);
  });

  test.each([
    ['01 A PIC X\n01 B PIC X.', '2:10 error: Expected a period at the end of this entry.', 'A B'],
    ['88 A VALUE 1 2\n05 B PIC X.', '2:14 error: Expected a period at the end of this entry.', 'A B'],
    [
      '01 A PIC X VALEU 1.\n01 B PIC X.',
      '2:12 error: Expected a clause such as PICTURE or VALUE, but found VALEU. Did you mean VALUE?',
      'A B',
    ],
    [
      '01 A USAGE COMP3.\n01 B PIC X.',
      '2:12 error: Expected a usage such as BINARY or COMP-3, but found COMP3. Did you mean COMP-3?',
      'A B',
    ],
    ['01 A PIC\n01 B PIC X.', '2:6 error: Expected a picture after PIC.', 'A B'],
    ['01 A PIC X VALUE\n01 B PIC X.', '2:12 error: Expected a literal after VALUE.', 'A B'],
    ['01 A PIC X VALUE "A.\n01 B PIC X.', '2:18 error: This literal has no closing quote.', 'A B'],
    ['01 DATE PIC X.\n01 B PIC X.', '2:4 error: Expected a data name, but found the reserved word DATE.', 'B'],
    ['A PIC X.\n01 B PIC X.', '2:1 error: Expected a level number, but found A.', 'B'],
    ['55 A PIC X.', '2:1 error: 55 is not a level number. They are 01 to 49, 66, 77, 78 and 88.', 'A'],
    [
      '01 A PIC X.\nLINKAGE SECTON.\n01 B PIC X.',
      '3:1 error: This is not a header. Did you mean LINKAGE SECTION?',
      'A B',
    ],
    [
      '01 A PIC X.\nPROCEDUR DIVISION.\nMAIN. GOBACK.',
      '3:1 error: This is not a header. Did you mean PROCEDURE DIVISION?',
      'A',
    ],
    ['01 A PIC X.\nMAIN.\nGOBACK.\nEXIT.', '3:1 error: Expected the header PROCEDURE DIVISION before this.', 'A'],
    ['01 A OCCURS', '2:6 error: Expected an integer after OCCURS, but the file ends.', 'A'],
  ])('%s', (source, message, names) => {
    const sections = check(storageHead + source, message).data!.sections as StorageSection[];
    const entries = sections.flatMap(section => section.entries) as DataEntry[];
    expect(entries.map(entry => entry.name?.name).join(' ')).toBe(names);
  });

  test.each([
    [
      'IDENTIFICATION DIVISION.\nPROGRAM-ID. P\nPROCEDURE DIVISION.',
      "2:13 warning: A period should follow the program's name.",
    ],
    [
      'PROGRAM-ID. P. ENVIRONMENT DIVISION. I-O-CONTROL.\nDATA SECTION.',
      '2:1 error: Expected a clause of I-O-CONTROL, but found DATA.',
    ],
    [
      'IDENTIFICATON DIVISION.\nPROGRAM-ID. P.',
      '1:1 error: This is not a header. Did you mean IDENTIFICATION DIVISION?',
    ],
    [
      'IDENTIFICATION DIVISION.\nPROGRAM-DI. P.\nPROCEDURE DIVISION. GOBACK.',
      "2:1 error: Expected PROGRAM-ID and the program's name, but found PROGRAM-DI. Did you mean PROGRAM-ID?",
    ],
    ['01 A PIC X.\n01 B PIC X.', "1:1 error: Expected PROGRAM-ID and the program's name."],
    ['PROGRAM-ID. P.\nWORKING-STORAGE SECTION.', '2:1 warning: The header DATA DIVISION should come before this.'],
    [
      'PROGRAM-ID. P. DATA DIVISION.\nENVIRONMENT DIVISION.',
      '2:1 error: ENVIRONMENT DIVISION must come before the DATA DIVISION.',
    ],
    [
      'PROGRAM-ID. P. DATA DIVISION. FILE SECTION.\n01 A PIC X.\n01 B PIC X.',
      '2:1 error: Expected FD or SD, but found 01.',
    ],
    [
      'PROGRAM-ID. P. ENVIRONMENT DIVISION. FILE-CONTROL.\nSELECT F ASSIGN N\nORGANIZATON INDEXED.',
      '3:1 error: Expected a clause of SELECT, but found ORGANIZATON. Did you mean ORGANIZATION?',
    ],
    [
      'PROGRAM-ID. P. ENVIRONMENT DIVISION. FILE-CONTROL.\nSELECT F ASSIGN N\nSELECT G ASSIGN M.',
      '2:17 error: Expected a period at the end of this entry.',
    ],
    ['PROGRAM-ID. P.\nEND PROGRAM Q.', '2:13 error: Expected P, the name of the program that ends here.'],
    [
      'PROGRAM-ID. P.\nPROGRAM-ID. Q.\nEND PROGRAM P.',
      '2:13 error: Q needs END PROGRAM Q, because it is not the only program in this file.',
    ],
    [
      'PROGRAM-ID. P.\nPROGRAM-ID. Q.\nEND PROGRAM Q.',
      '1:13 error: P needs END PROGRAM P, because it is not the only program in this file.',
    ],
    [
      'PROGRAM-ID. P. PROCEDURE DIVISION.\nDECLARATIVES.\nS SECTION. USE AFTER ERROR PROCEDURE F.',
      '2:1 error: These DECLARATIVES have no END DECLARATIVES.',
    ],
  ])('%s', (source, message) => void check(source, message));

  test('a paragraph in area A ends a sentence that has no period', () => {
    const parsed = parse(cards(` ${procedureHead.trim()}`, '     MOVE A TO B', ' NEXT-ONE.', '     GOBACK.'));
    expect(messages(parsed)).toEqual(['2:22 warning: A period should end this sentence, before NEXT-ONE.']);
    expect((parsed.tree.units[0] as Program).procedure?.sections[0].paragraphs[1].name?.name).toBe('NEXT-ONE');
  });
});

describe('limits', () => {
  const shapes: [string, (depth: number) => string, number?][] = [
    ['IF', depth => `${'IF A '.repeat(depth)}GOBACK.`],
    ['ELSE IF', depth => `${'IF A GOBACK ELSE '.repeat(depth)}GOBACK.`],
    ['EVALUATE', depth => `${'EVALUATE A WHEN 1 '.repeat(depth)}GOBACK.`],
    ['PERFORM', depth => `${'PERFORM '.repeat(depth)}GOBACK${' END-PERFORM'.repeat(depth)}.`],
    ['SIZE ERROR', depth => `${'ADD 1 TO A SIZE ERROR '.repeat(depth)}GOBACK.`],
    ['parentheses', depth => `COMPUTE A = ${'('.repeat(depth)}1${')'.repeat(depth)}.`],
    ['conditions', depth => `IF ${'('.repeat(depth)}A${')'.repeat(depth)} GOBACK.`, 100],
    ['subscripts', depth => `MOVE ${'T('.repeat(depth)}1${')'.repeat(depth)} TO A.`, 50],
    ['functions', depth => `MOVE ${'FUNCTION ABS('.repeat(depth)}1${')'.repeat(depth)} TO A.`, 50],
    ['reference modifiers', depth => `MOVE ${'T('.repeat(depth)}1${':)'.repeat(depth)} TO A.`, 50],
    ['LENGTH OF', depth => `MOVE ${'LENGTH OF '.repeat(depth)}B TO A.`, 50],
    ['NOT', depth => `IF ${'NOT '.repeat(depth)}A GOBACK.`],
    ['operators', depth => `COMPUTE A = 1${' + 1'.repeat(depth)}.`],
    ['programs', depth => `${'PROGRAM-ID. P. '.repeat(depth)}${'END PROGRAM P. '.repeat(depth + 1)}`],
  ];
  const codes = (source: string) =>
    parse(procedureHead + source, { sourceFormat: 'FREE' }).diagnostics.map(({ code }) => code);

  test.each(shapes)('%s: read up to the limit, and refused beyond it', (_name, write, limit = syntaxLimits.nesting) => {
    expect(codes(write(limit))).toEqual([]);
    expect(codes(write(20_000))).toEqual(['limit-exceeded']);
  });
});
