import { nls } from '@theia/core/lib/common/nls';
import type { Template } from './template';

type Entry = [name: string, description: string, pattern: string];

function category(name: string, entries: readonly Entry[]): Template[] {
  return entries.map(([templateName, description, pattern]) => ({
    name: templateName,
    category: nls.localize(`cobol-studio/templates/category/${name}`, name),
    description: nls.localize(`cobol-studio/templates/${templateName}`, description),
    pattern: pattern.replace(/^\n/, ''),
  }));
}

// The defaults agree with each other, so that the templates combine into a program as they are.

const programs: Entry[] = [
  [
    'main-program',
    'A main program',
    `
IDENTIFICATION DIVISION.
PROGRAM-ID. \${program:MAIN}.
DATA DIVISION.
WORKING-STORAGE SECTION.
PROCEDURE DIVISION.
    \${cursor}
    GOBACK.
END PROGRAM \${program}.`,
  ],
  [
    'subprogram',
    'A program that takes an argument',
    `
IDENTIFICATION DIVISION.
PROGRAM-ID. \${program:WORKER}.
DATA DIVISION.
LINKAGE SECTION.
01  \${argument:REQUEST} PIC \${picture:X(80)}.
PROCEDURE DIVISION USING \${argument}.
    \${cursor}
    GOBACK.
END PROGRAM \${program}.`,
  ],
  [
    'procedure-section',
    'A section with an exit paragraph',
    `
\${section:PROCESS-RECORD} SECTION.
\${section}-START.
    \${cursor}CONTINUE.
\${section}-EXIT.
    EXIT.`,
  ],
];

const data: Entry[] = [
  [
    'amount-item',
    'A packed amount of money, and its edited form',
    `
01  \${amount:AMOUNT} PIC S9(11)V99 PACKED-DECIMAL VALUE 0.
01  \${amount}-SHOWN PIC --,---,---,--9.99.`,
  ],
  [
    'flag-item',
    'A switch with its condition-names',
    `
01  \${flag:FOUND}-FLAG PIC X VALUE "N".
    88  \${flag} VALUE "Y".
    88  NOT-\${flag} VALUE "N".`,
  ],
  [
    'date-item',
    'A date, as a number and in parts',
    `
01  \${date:RUN-DATE} PIC 9(8).
01  FILLER REDEFINES \${date}.
    05  \${date}-YEAR PIC 9(4).
    05  \${date}-MONTH PIC 99.
    05  \${date}-DAY PIC 99.`,
  ],
  [
    'table-item',
    'A table with a key and an index',
    `
01  \${entry:RATE}-TABLE.
    05  \${entry} OCCURS \${size:100} TIMES
            ASCENDING KEY \${entry}-KEY
            INDEXED BY \${entry}-INDEX.
        10  \${entry}-KEY PIC \${key-picture:X(8)}.
        10  \${entry}-VALUE PIC \${value-picture:9(5)}.`,
  ],
  [
    'status-item',
    'A file status with its condition-names',
    `
01  \${file:MASTER}-STATUS PIC XX.
    88  \${file}-OK VALUE "00" THRU "09".
    88  \${file}-ENDED VALUE "10".
    88  \${file}-KEY-MISSING VALUE "23".`,
  ],
  [
    'copy-replacing',
    'A copybook, with its prefix replaced',
    `
COPY \${copybook:LAYOUT} REPLACING ==:\${tag:TAG}:== BY ==\${prefix:IN}==.`,
  ],
];

const files: Entry[] = [
  [
    'select-text-file',
    'A line sequential file',
    `
SELECT \${file:MASTER} ASSIGN TO "\${path:master.txt}"
    ORGANIZATION IS LINE SEQUENTIAL
    FILE STATUS IS \${file}-STATUS.`,
  ],
  [
    'select-indexed-file',
    'An indexed file',
    `
SELECT \${file:MASTER} ASSIGN TO "\${path:master.dat}"
    ORGANIZATION IS INDEXED
    ACCESS MODE IS DYNAMIC
    RECORD KEY IS \${file}-KEY
    FILE STATUS IS \${file}-STATUS.`,
  ],
  [
    'file-description',
    'A file and its record',
    `
FD  \${file:MASTER}.
01  \${file}-RECORD.
    05  \${file}-KEY PIC \${key-picture:X(8)}.
    05  \${file}-DATA PIC \${data-picture:X(72)}.`,
  ],
  [
    'open-checked',
    'Open a file, and stop if that fails',
    `
OPEN \${mode:INPUT} \${file:MASTER}
IF \${file}-STATUS NOT = "00"
    DISPLAY "Cannot open \${file}: " \${file}-STATUS
    MOVE 8 TO RETURN-CODE
    STOP RUN
END-IF`,
  ],
  [
    'read-loop',
    'Read every record of a file',
    `
READ \${file:MASTER} NEXT RECORD
PERFORM UNTIL \${file}-STATUS >= "10"
    PERFORM \${procedure:PROCESS-RECORD}
    READ \${file} NEXT RECORD
END-PERFORM`,
  ],
  [
    'read-by-key',
    'Read the record with a key',
    `
MOVE \${key:"A0000001"} TO \${file:MASTER}-KEY
READ \${file} KEY IS \${file}-KEY
    INVALID KEY DISPLAY "No record " \${file}-KEY
    NOT INVALID KEY PERFORM \${procedure:PROCESS-RECORD}
END-READ`,
  ],
  [
    'write-or-rewrite',
    'Add a record, or replace the one with its key',
    `
WRITE \${file:MASTER}-RECORD
    INVALID KEY REWRITE \${file}-RECORD END-REWRITE
END-WRITE`,
  ],
];

const control: Entry[] = [
  [
    'evaluate-true',
    'Choose the first condition that holds',
    `
EVALUATE TRUE
    WHEN \${condition:AMOUNT > 0}
        \${cursor}CONTINUE
    WHEN OTHER
        CONTINUE
END-EVALUATE`,
  ],
  [
    'table-loop',
    'Visit each entry of a table',
    `
PERFORM VARYING \${entry:RATE}-INDEX FROM 1 BY 1
        UNTIL \${entry}-INDEX > \${size:100}
    DISPLAY \${entry}-KEY (\${entry}-INDEX)\${cursor}
END-PERFORM`,
  ],
  [
    'binary-search',
    'Find an entry of a sorted table',
    `
SEARCH ALL \${entry:RATE}
    AT END SET NOT-\${flag:FOUND} TO TRUE
    WHEN \${entry}-KEY (\${entry}-INDEX) = \${key:"A0000001"}
        SET \${flag} TO TRUE
END-SEARCH`,
  ],
  [
    'call-checked',
    'Call a program that may be missing',
    `
CALL "\${program:WORKER}" USING \${argument:MASTER-RECORD}
    ON EXCEPTION DISPLAY "Cannot call \${program}"
END-CALL`,
  ],
];

const calculations: Entry[] = [
  [
    'compute-checked',
    'Compute with rounding, and catch an overflow',
    `
COMPUTE \${result:AMOUNT} ROUNDED = \${expression:AMOUNT * 1.1}
    ON SIZE ERROR DISPLAY "\${result} is too large"
END-COMPUTE`,
  ],
  ['todays-date', 'Take the date, with its century', 'ACCEPT ${date:RUN-DATE} FROM DATE YYYYMMDD'],
  [
    'add-days',
    'Move a date by some days',
    `
COMPUTE \${date:RUN-DATE} = FUNCTION DATE-OF-INTEGER
    (FUNCTION INTEGER-OF-DATE (\${date}) + \${days:30})`,
  ],
  [
    'split-fields',
    'Take a line apart at its commas',
    `
UNSTRING \${line:MASTER-DATA} DELIMITED BY ","
    INTO \${first:MASTER-KEY} \${second:FOUND-FLAG}
    ON OVERFLOW DISPLAY "Too many fields"
END-UNSTRING`,
  ],
];

export const builtInTemplates: readonly Template[] = [
  ...category('Programs', programs),
  ...category('Data', data),
  ...category('Files', files),
  ...category('Control', control),
  ...category('Numbers, Dates and Text', calculations),
];
