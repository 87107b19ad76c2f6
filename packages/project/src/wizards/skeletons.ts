/** The COBOL that a new file begins with. Lines are written from area A, and then laid out in the chosen format. */
import type { SourceLayout } from '../types';

export interface Style {
  readonly format: SourceLayout;
  readonly comment?: string;
}

/** Even in UTF-8, so many bytes of comment end before column 73. */
const COMMENT_BYTES = 63;

export function mainProgram(programId: string, style: Style): string {
  return layOut(style, [
    ...opening(programId),
    'WORKING-STORAGE SECTION.',
    '01  GREETING PIC X(13) VALUE "Hello, COBOL!".',
    'PROCEDURE DIVISION.',
    '    DISPLAY GREETING',
    '    STOP RUN.',
    `END PROGRAM ${programId}.`,
  ]);
}

export function subprogram(programId: string, style: Style): string {
  return layOut(style, [
    ...opening(programId),
    'WORKING-STORAGE SECTION.',
    'LINKAGE SECTION.',
    'PROCEDURE DIVISION.',
    `    DISPLAY "${programId} was called."`,
    '    EXIT PROGRAM.',
    `END PROGRAM ${programId}.`,
  ]);
}

export function classSkeleton(name: string, parents: readonly string[], style: Style): string {
  const sentence = (lines: string[]) => [...lines.slice(0, -1), `${lines.at(-1)}.`];
  return layOut(style, [
    'IDENTIFICATION DIVISION.',
    `CLASS-ID. ${name}`,
    ...sentence(parents.map((parent, index) => `    ${index === 0 ? 'INHERITS' : '        '} ${parent}`)),
    'ENVIRONMENT DIVISION.',
    'CONFIGURATION SECTION.',
    'REPOSITORY.',
    ...sentence(parents.map(parent => `    CLASS ${parent}`)),
    'FACTORY.',
    'PROCEDURE DIVISION.',
    'END FACTORY.',
    'OBJECT.',
    'DATA DIVISION.',
    'WORKING-STORAGE SECTION.',
    'PROCEDURE DIVISION.',
    // Named after the class, so that it replaces no method of a parent.
    `METHOD-ID. SHOW-${[...name].slice(0, 25).join('').replace(/-$/, '')}.`,
    'PROCEDURE DIVISION.',
    `    DISPLAY "This is ${name}.".`,
    'END METHOD.',
    'END OBJECT.',
    `END CLASS ${name}.`,
  ]);
}

export function copybook(record: string, style: Style): string {
  return layOut(style, [
    `01  ${record}-RECORD.`,
    `    05  ${record}-NAME PIC X(30).`,
    `    05  ${record}-AMOUNT PIC S9(7)V99.`,
  ]);
}

/** The three files of a new solution, which show how its projects use each other. */
export function solutionSample(programId: string, style: Style): Record<'main' | 'callee' | 'record', string> {
  return {
    main: layOut(style, [
      ...opening(programId),
      'WORKING-STORAGE SECTION.',
      'COPY GREETING.',
      'PROCEDURE DIVISION.',
      '    MOVE "COBOL" TO GREETING-NAME',
      '    CALL "MAKE-GREETING" USING GREETING',
      '    DISPLAY FUNCTION TRIM (GREETING-TEXT)',
      '    STOP RUN.',
      `END PROGRAM ${programId}.`,
    ]),
    callee: layOut(style, [
      ...opening('MAKE-GREETING'),
      'LINKAGE SECTION.',
      'COPY GREETING.',
      'PROCEDURE DIVISION USING GREETING.',
      '    MOVE SPACES TO GREETING-TEXT',
      '    STRING "Hello, " FUNCTION TRIM (GREETING-NAME) "!"',
      '        DELIMITED BY SIZE INTO GREETING-TEXT',
      '    EXIT PROGRAM.',
      'END PROGRAM MAKE-GREETING.',
    ]),
    record: layOut(style, ['01  GREETING.', '    05  GREETING-NAME PIC X(20).', '    05  GREETING-TEXT PIC X(40).']),
  };
}

function opening(programId: string): string[] {
  return ['IDENTIFICATION DIVISION.', `PROGRAM-ID. ${programId}.`, 'DATA DIVISION.'];
}

function layOut({ format, comment = '' }: Style, code: readonly string[]): string {
  const [commentMark, margin] = format === 'FREE' ? ['*>', ''] : ['      *', '       '];
  const remarks =
    comment.trim() === ''
      ? []
      : comment
          .trim()
          .split(/\r\n|[\r\n]/)
          .flatMap(wrap);
  const lines = [...remarks.map(line => `${commentMark} ${line}`.trimEnd()), ...code.map(line => margin + line)];
  return `${lines.join('\n')}\n`;
}

function wrap(text: string): string[] {
  const lines = [''];
  for (const [piece] of text.replace(/\p{Cc}/gu, ' ').matchAll(/[!-~]{1,60}|./gsu)) {
    if (Buffer.byteLength(lines[lines.length - 1] + piece) > COMMENT_BYTES) lines.push(piece.trimStart());
    else lines[lines.length - 1] += piece;
  }
  return lines;
}
