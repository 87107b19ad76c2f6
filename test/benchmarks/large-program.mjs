/** A valid fixed-format program of about this many lines. */
export function largeProgram(lineCount) {
  const units = Math.ceil(lineCount / 20);
  const each = write => Array.from({ length: units }, (_, index) => write(index + 1)).flat();
  const lines = [
    'IDENTIFICATION DIVISION.',
    'PROGRAM-ID. LARGE.',
    'DATA DIVISION.',
    'WORKING-STORAGE SECTION.',
    '01  GRAND-TOTAL PIC 9(12)V99 VALUE 0.',
    ...each(n => [
      `01  ORDER-${n}.`,
      `    05  QTY-${n}   PIC 9(4) VALUE ${n % 97}.`,
      `    05  PRICE-${n} PIC S9(5)V99 COMP-3 VALUE 12.50.`,
      `    05  STATE-${n} PIC X VALUE "O".`,
      `        88  OPEN-${n} VALUE "O".`,
      `    05  NET-${n}   PIC S9(9)V99 COMP-3.`,
      `    05  NOTE-${n}  PIC X(30).`,
    ]),
    'PROCEDURE DIVISION.',
    'MAIN-LINE.',
    ...each(n => [`    PERFORM PRICE-ORDER-${n}`]),
    '    COMPUTE GRAND-TOTAL = GRAND-TOTAL * 1',
    '    IF GRAND-TOTAL > 0 DISPLAY "PRICED" END-IF',
    '    STOP RUN.',
    ...each(n => [
      `PRICE-ORDER-${n}.`,
      `    IF OPEN-${n} AND QTY-${n} > 0`,
      `        COMPUTE NET-${n} ROUNDED = QTY-${n} * PRICE-${n}`,
      `        ADD NET-${n} TO GRAND-TOTAL`,
      '    ELSE',
      `        MOVE ZERO TO NET-${n}`,
      '    END-IF',
      `    EVALUATE QTY-${n}`,
      `        WHEN 0 THRU 9 MOVE "SMALL" TO NOTE-${n}`,
      `        WHEN OTHER STRING "LOT " QTY-${n} DELIMITED BY SIZE`,
      `            INTO NOTE-${n}`,
      '    END-EVALUATE.',
    ]),
  ];
  return lines.map(line => `       ${line}\n`).join('');
}
