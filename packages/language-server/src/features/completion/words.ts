/** The keywords and templates that completion offers. */

function list(text: string): string[] {
  return text.split(/,\s*/);
}

export const FIGURATIVE_WORDS = list('ZERO, SPACES, HIGH-VALUES, LOW-VALUES');
export const CONDITION_WORDS = list('AND, OR, NOT, EQUAL TO, GREATER THAN, LESS THAN, NUMERIC, ALPHABETIC, THRU');

const SIZE_ERROR = 'ROUNDED, ON SIZE ERROR, NOT ON SIZE ERROR';
const INVALID_KEY = 'INVALID KEY, NOT INVALID KEY';
const SORTING = 'ON ASCENDING KEY, ON DESCENDING KEY, USING, GIVING, OUTPUT PROCEDURE';

const PHRASES: Readonly<Record<string, string | undefined>> = {
  ACCEPT: 'FROM',
  ADD: `TO, GIVING, ${SIZE_ERROR}, END-ADD`,
  CALL: 'USING, BY REFERENCE, BY CONTENT, BY VALUE, RETURNING, ON EXCEPTION, NOT ON EXCEPTION, END-CALL',
  COMPUTE: `${SIZE_ERROR}, END-COMPUTE`,
  DELETE: `${INVALID_KEY}, END-DELETE`,
  DISPLAY: 'UPON, WITH NO ADVANCING',
  DIVIDE: `BY, INTO, GIVING, REMAINDER, ${SIZE_ERROR}, END-DIVIDE`,
  EXIT: 'PROGRAM, PERFORM, PERFORM CYCLE, PARAGRAPH, SECTION',
  GO: 'DEPENDING ON',
  INITIALIZE: 'REPLACING',
  INSPECT:
    'TALLYING, REPLACING, CONVERTING, FOR, ALL, LEADING, FIRST, CHARACTERS, BY, TO, BEFORE INITIAL, AFTER INITIAL',
  MERGE: SORTING,
  MOVE: 'TO',
  MULTIPLY: `BY, GIVING, ${SIZE_ERROR}, END-MULTIPLY`,
  OPEN: 'INPUT, OUTPUT, I-O, EXTEND',
  PERFORM: 'THRU, TIMES, UNTIL, VARYING, FROM, BY, AFTER',
  READ: `NEXT, INTO, KEY IS, AT END, NOT AT END, ${INVALID_KEY}, END-READ`,
  RELEASE: 'FROM',
  RETURN: 'INTO, AT END, NOT AT END, END-RETURN',
  REWRITE: `FROM, ${INVALID_KEY}, END-REWRITE`,
  SEARCH: 'VARYING, AT END',
  SET: 'TO, UP BY, DOWN BY',
  SORT: `${SORTING}, INPUT PROCEDURE, WITH DUPLICATES`,
  START: `KEY IS, ${INVALID_KEY}, END-START`,
  STOP: 'RUN',
  STRING: 'DELIMITED BY, DELIMITED BY SIZE, INTO, WITH POINTER, ON OVERFLOW, END-STRING',
  SUBTRACT: `FROM, GIVING, ${SIZE_ERROR}, END-SUBTRACT`,
  UNSTRING: 'DELIMITED BY, INTO, DELIMITER IN, COUNT IN, WITH POINTER, TALLYING IN, ON OVERFLOW, END-UNSTRING',
  WRITE: `FROM, AFTER ADVANCING, BEFORE ADVANCING, ${INVALID_KEY}, END-WRITE`,
};

export function phrasesOf(verb: string): string[] {
  const phrases = PHRASES[verb];
  return phrases === undefined ? [] : list(phrases);
}

/** For each division before the procedures: what can begin an entry, and what can go on with one. */
export const DIVISION_WORDS: Readonly<Record<string, { headers: string[]; clauses: string[] }>> = {
  IDENTIFICATION: {
    headers: list('IDENTIFICATION DIVISION, PROGRAM-ID, ENVIRONMENT DIVISION, DATA DIVISION, PROCEDURE DIVISION'),
    clauses: list('DIVISION, INITIAL, COMMON, RECURSIVE'),
  },
  ENVIRONMENT: {
    headers: list(`CONFIGURATION SECTION, SPECIAL-NAMES, REPOSITORY, INPUT-OUTPUT SECTION, FILE-CONTROL, SELECT, COPY,
      DATA DIVISION, PROCEDURE DIVISION`),
    clauses:
      list(`ASSIGN TO, ORGANIZATION, SEQUENTIAL, LINE SEQUENTIAL, RELATIVE, INDEXED, ACCESS MODE, RANDOM, DYNAMIC,
      RECORD KEY, ALTERNATE RECORD KEY, RELATIVE KEY, WITH DUPLICATES, FILE STATUS, DIVISION, SECTION`),
  },
  DATA: {
    headers: list(`FILE SECTION, WORKING-STORAGE SECTION, LOCAL-STORAGE SECTION, LINKAGE SECTION, FD, SD, COPY,
      PROCEDURE DIVISION`),
    clauses:
      list(`PIC, VALUE, OCCURS, TIMES, DEPENDING ON, ASCENDING KEY, DESCENDING KEY, INDEXED BY, REDEFINES, RENAMES,
      USAGE, BINARY, COMP, COMP-3, COMP-5, PACKED-DECIMAL, POINTER, SIGN LEADING SEPARATE, SIGN TRAILING SEPARATE,
      JUSTIFIED RIGHT, BLANK WHEN ZERO, SYNCHRONIZED, EXTERNAL, GLOBAL, REPLACING, DIVISION, SECTION`),
  },
};

export interface Template {
  readonly label: string;
  readonly lines: readonly string[];
}

export const STATEMENT_TEMPLATES: readonly Template[] = [
  { label: 'IF ... END-IF', lines: ['IF ${1:condition}', '    $0', 'END-IF'] },
  { label: 'IF ... ELSE ... END-IF', lines: ['IF ${1:condition}', '    $2', 'ELSE', '    $0', 'END-IF'] },
  {
    label: 'EVALUATE ... END-EVALUATE',
    lines: ['EVALUATE ${1:TRUE}', '    WHEN ${2:value}', '        $3', '    WHEN OTHER', '        $0', 'END-EVALUATE'],
  },
  { label: 'PERFORM UNTIL ... END-PERFORM', lines: ['PERFORM UNTIL ${1:condition}', '    $0', 'END-PERFORM'] },
  {
    label: 'PERFORM VARYING ... END-PERFORM',
    lines: ['PERFORM VARYING ${1:counter} FROM 1 BY 1', '        UNTIL $1 > ${2:limit}', '    $0', 'END-PERFORM'],
  },
  { label: 'READ ... END-READ', lines: ['READ ${1:file}', '    AT END $2', '    NOT AT END $0', 'END-READ'] },
  {
    label: 'SEARCH ... END-SEARCH',
    lines: ['SEARCH ${1:table}', '    AT END $2', '    WHEN ${3:condition} $0', 'END-SEARCH'],
  },
  { label: 'STRING ... END-STRING', lines: ['STRING ${1:text} DELIMITED BY SIZE', '    INTO ${2:item}', 'END-STRING'] },
  {
    label: 'UNSTRING ... END-UNSTRING',
    lines: ['UNSTRING ${1:item} DELIMITED BY ${2:","}', '    INTO ${3:items}', 'END-UNSTRING'],
  },
];

export const PROGRAM_TEMPLATE: Template = {
  label: 'IDENTIFICATION DIVISION ... GOBACK',
  lines: [
    'IDENTIFICATION DIVISION.',
    'PROGRAM-ID. ${1:NAME}.',
    'DATA DIVISION.',
    'WORKING-STORAGE SECTION.',
    'PROCEDURE DIVISION.',
    '    $0',
    '    GOBACK.',
  ],
};
