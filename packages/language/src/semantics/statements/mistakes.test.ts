import { expect, test } from 'vitest';
import { check } from '../testing/check';
import { sampleData } from '../testing/sample-data';

test.each([
  ['MOVE D TO X.', 'error invalid-move: D has decimals, so it cannot be moved to X, which is alphanumeric.'],
  ['MOVE A TO N.', 'error invalid-move: A is alphabetic, so it cannot be moved to N, which is numeric.'],
  ['MOVE ZERO TO A.', 'error invalid-move: ZERO is numeric, so it cannot be moved to A, which is alphabetic.'],
  ['MOVE J TO X.', 'error invalid-move: J is national, so it cannot be moved to X, which is alphanumeric.'],
  ['MOVE P TO X.', 'error invalid-move: P is a pointer, so it cannot be moved to X, which is alphanumeric.'],
  ['MOVE SPACES TO N.', 'warning invalid-move: Spaces are not a valid value for N, which is numeric.'],
  ['MOVE 1 TO YES.', 'error wrong-kind-of-name: YES is a condition-name, but a data item is needed here.'],
  ['MOVE CORRESPONDING N TO TBL.', 'error not-group: N is numeric, but a group is needed here.'],
  ['ADD X TO N.', 'error not-numeric: X is alphanumeric, but a number is needed here.'],
  ['ADD 1 TO E.', 'error not-numeric: E is numeric-edited, but a numeric item is needed here.'],
  [
    'COMPUTE N = FUNCTION UPPER-CASE (X) + 1.',
    'error not-numeric: FUNCTION UPPER-CASE (X) is alphanumeric, but a number is needed here.',
  ],
  ['MOVE K1 TO N.', 'error wrong-subscripts: K1 is in a table, so it needs 1 subscript.'],
  ['MOVE K1 (1 2) TO N.', 'error wrong-subscripts: K1 needs 1 subscript, but has 2.'],
  ['MOVE N (1) TO M.', 'error wrong-subscripts: N is not in a table, so it takes no subscript.'],
  ['MOVE K1 (4) TO N.', 'error subscript-out-of-range: The subscript 4 is outside T, which has 3 elements.'],
  ['MOVE K1 (D) TO N.', 'error not-integer: D has decimals, but a whole number is needed here.'],
  ['MOVE X (3:3) TO A.', 'error invalid-reference-modification: This reaches position 5, but X has only 4 characters.'],
  ['MOVE J (4:) TO J.', 'error invalid-reference-modification: This reaches position 4, but J has only 3 characters.'],
  ['MOVE X (0:1) TO A.', 'error invalid-reference-modification: Positions in X are counted from 1, not 0.'],
  [
    'IF N CONTINUE.',
    'error invalid-condition: N is not a condition. Compare it with something, or name a level 88 item.',
  ],
  [
    'IF N + 1 = X CONTINUE.',
    'error invalid-comparison: An arithmetic expression cannot be compared with something that is alphanumeric.',
  ],
  ['IF P > NULL CONTINUE.', 'error invalid-comparison: Pointers can only be equal or not equal.'],
  ['EVALUATE N WHEN 1 ALSO 2 CONTINUE.', 'error invalid-when: This WHEN has 2 parts, but its EVALUATE has 1.'],
  [
    'EVALUATE N WHEN TRUE CONTINUE.',
    'error invalid-when: TRUE cannot be compared with a value. The subject must be a condition.',
  ],
  [
    'SET YES TO FALSE.',
    'error invalid-set: YES cannot be set to FALSE: its VALUE clause has no WHEN SET TO FALSE phrase.',
  ],
  ['SET X TO 1.', 'error invalid-set: X is alphanumeric, but an index, a numeric item or a pointer is needed here.'],
  [
    'SET ADDRESS OF X TO P.',
    'error not-based: X must be a whole level 01 or 77 item that is BASED or in the LINKAGE SECTION.',
  ],
  ['SEARCH VE WHEN N = 1 CONTINUE.', 'error invalid-search: VE cannot be searched: it has no INDEXED BY phrase.'],
  [
    'SEARCH ALL T WHEN K1 (I) > 1 CONTINUE.',
    'error invalid-search: SEARCH ALL can only test that keys of T equal something, joined by AND.',
  ],
  [
    'SEARCH ALL T WHEN K2 (I) = "A" CONTINUE.',
    'warning invalid-search: The table is sorted by K1 first, so the search may miss without it.',
  ],
  ['INSPECT X REPLACING ALL "AB" BY "C".', 'error different-lengths: This has 1 byte, but what it replaces has 2.'],
  [
    'STRING J DELIMITED BY SIZE INTO X.',
    'error mixed-text: J is national, but the other operands are not. Use FUNCTION DISPLAY-OF.',
  ],
  ['EXIT PERFORM.', 'error misplaced-exit: EXIT PERFORM must be inside an inline PERFORM.'],
  ['EXIT SECTION.', 'error misplaced-exit: EXIT SECTION must be inside a section.'],
  ['P1. ALTER P1 TO P1.', 'error invalid-alter: P1 cannot be altered: it is not a paragraph that holds only a GO TO.'],
  ['IF YES ENTRY "E".', 'error misplaced-entry: ENTRY cannot be inside another statement or in DECLARATIVES.'],
  ['ACCEPT X FROM ERR.', 'error wrong-device: ACCEPT cannot use SYSERR.'],
  [
    'DISPLAY FUNCTION UPPERCASE (X).',
    'error undefined-function: There is no function UPPERCASE. Did you mean UPPER-CASE?',
  ],
  ['DISPLAY FUNCTION MOD (1).', 'error wrong-argument-count: FUNCTION MOD takes 2 arguments, but has 1.'],
  ['DISPLAY FUNCTION SQRT (X).', 'error not-numeric: X is alphanumeric, but a number is needed here.'],
  ['DISPLAY FUNCTION MAX (1 X).', 'error not-numeric: X is alphanumeric, but a number is needed here.'],
  [
    'DISPLAY FUNCTION SUBSTITUTE (X "a" "b" "c").',
    'error wrong-argument-count: FUNCTION SUBSTITUTE takes a text and then pairs of arguments.',
  ],
  ['DISPLAY FUNCTION LOCALE-DATE (N).', 'unsupported: FUNCTION LOCALE-DATE'],
  ['EXEC CICS RETURN END-EXEC.', 'unsupported: EXEC CICS'],
])('%s', (code, problem) => {
  expect(check({ ...sampleData, code }).problems).toEqual([problem]);
});
