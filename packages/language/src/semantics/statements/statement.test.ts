import { expect, test } from 'vitest';
import { check } from '../testing/check';
import { sampleData } from '../testing/sample-data';

test.each([
  [
    'ADD 1 N TO M D ROUNDED.',
    'arithmetic computations=[{value=(1 + N) operator=+ receivers=[{target=M}, {target=D rounding=nearest-away-from-zero}]}]',
  ],
  ['SUBTRACT 1 2 FROM N GIVING E.', 'arithmetic computations=[{value=(N - (1 + 2)) receivers=[{target=E}]}]'],
  ['MULTIPLY 2 BY N.', 'arithmetic computations=[{value=2 operator=* receivers=[{target=N}]}]'],
  [
    'DIVIDE 3 INTO N GIVING M REMAINDER D.',
    'divide-with-remainder dividend=N divisor=3 quotient={target=M} remainder=D',
  ],
  [
    'COMPUTE N ROUNDED MODE NEAREST-EVEN = - M + ZERO * 1.5E-3.',
    'arithmetic computations=[{value=(-M + (0 * 15e-4)) receivers=[{target=N rounding=nearest-even}]}]',
  ],
  ['IF N = 1 OR 2 AND NOT > M OR NOT 7 CONTINUE.', 'when (N = 1 or (N = 2 and N <= M) or not N <= 7) [continue]'],
  [
    'IF N NOT = 1 AND 2 OR YES NEXT SENTENCE ELSE CONTINUE.',
    'when ((N <> 1 and N <> 2) or X = "Y") [exit from=sentence] else [continue]',
  ],
  ['IF LOW-N AND ONE (I) CONTINUE.', 'when ((N = 1 or (N >= 3 and N <= 5)) and K1(I) = 1) [continue]'],
  ['IF M - 1 IS NOT NEGATIVE OR N ZERO CONTINUE.', 'when (not (M - 1) < 0 or N = 0) [continue]'],
  [
    'IF X HEX OR X NUMERIC OR SW-OFF CONTINUE.',
    'when (X in "0ABCDEF" or is-numeric operand=X or not switch-is-on switchNumber=1) [continue]',
  ],
  [
    'EVALUATE N ALSO TRUE WHEN 1 THRU 3 ALSO YES WHEN NOT 5 ALSO ANY CONTINUE WHEN OTHER EXIT.',
    'when (((N >= 1 and N <= 3) and X = "Y") or not N = 5) [continue] else [continue]',
  ],
  [
    'EVALUATE N WHEN > 5 AND < 9 CONTINUE WHEN ZERO CONTINUE WHEN NOT 1 THRU 2 CONTINUE.',
    'when (N > 5 and N < 9) [continue] when N = 0 [continue] when not (N >= 1 and N <= 2) [continue]',
  ],
  ['EVALUATE FALSE WHEN YES CONTINUE.', 'when not X = "Y" [continue]'],
  [
    'EVALUATE YES WHEN FALSE CONTINUE WHEN N = 1 CONTINUE.',
    'when not X = "Y" [continue] when ((X = "Y" and N = 1) or (not X = "Y" and not N = 1)) [continue]',
  ],
  ['EVALUATE N WHEN 1 WHEN OTHER CONTINUE.', 'else [continue]'],
  [
    'EVALUATE FUNCTION RANDOM WHEN 0 CONTINUE.',
    'arithmetic computations=[{value=numeric RANDOM receivers=[{target=FILLER}]}]; when FILLER = 0 [continue]',
  ],
  ['SET LOW-N YES TO TRUE.', 'move 1 to N; move "Y" to X'],
  ['SET LOW-N TO FALSE.', 'move 0 to N'],
  ['SET I N TO I2.', 'move I2 to I N'],
  ['SET I DOWN BY 2.', 'arithmetic computations=[{value=2 operator=- receivers=[{target=I}]}]'],
  ['SET ADDRESS OF B TO P.', 'set-address record=B address=P'],
  ['SET P TO NULL.', 'move null to P'],
  ['SET SW TO ON.', 'set-switch switchNumber=1 on=true'],
  [
    'SET ENVIRONMENT "A" TO X.',
    'display operands=["A"] device=environment-name advancing=true; display operands=[X] device=environment-value advancing=true',
  ],
  [
    'SEARCH T VARYING I2 WHEN K1 (I2) = 1 CONTINUE.',
    'search table=T index=I2 branches=[{condition=K1(I2) = 1 body=[continue]}]',
  ],
  [
    'SEARCH ALL T WHEN K2 (I) = "A" AND ONE (I) CONTINUE.',
    'search-all table=T index=I tests=[{key=K1(I) value=1}, {key=K2(I) value="A" descending=true}] body=[continue]',
  ],
  ['SORT T.', 'sort-table table=T keys=[{item=K1}, {item=K2 descending=true}]'],
  [
    'INSPECT X TALLYING N FOR ALL "A" "B" REPLACING FIRST "A" BY SPACE AFTER "C".',
    'inspect-tallying subject=X phrases=[{mode=all pattern="A" counter=N}, {mode=all pattern="B" counter=N}]; inspect-replacing subject=X phrases=[{mode=first pattern="A" after="C" replacement=space}]',
  ],
  [
    'STRING 012 X DELIMITED BY SPACE INTO A.',
    'string sources=[{value="012" delimiter=space}, {value=X delimiter=space}] target=A',
  ],
  [
    'CALL "sub" USING X BY CONTENT N BY VALUE 1 BY REFERENCE OMITTED "A".',
    'call program="sub" arguments=[{passing=reference value=X}, {passing=content value=N}, {passing=value value=1}, {passing=omitted}, {passing=content value="A"}]',
  ],
  [
    'CALL "sub" RETURNING ADDRESS OF B.',
    'call program="sub" returning=FILLER exception={onSuccess=[set-address record=B address=FILLER]}',
  ],
  ['GOBACK RETURNING 4.', 'move 4 to RETURN-CODE; exit from=run'],
  [
    'DISPLAY BELL QUOTE ALL "ab" "a" & X"0A" NX"3042" UPON ERR.',
    'display operands=[all x"07", quote """, all "ab", x"610a", "B0"] device=syserr advancing=true',
  ],
  [
    'DISPLAY LENGTH OF T LENGTH OF J FUNCTION LENGTH (J) FUNCTION LENGTH (X (2:)) LENGTH OF V LENGTH OF X (1:N).',
    'display operands=[2, 6, 3, 3, bytes of V, bytes of X(1:N)] device=sysout advancing=true',
  ],
  [
    'DISPLAY FUNCTION MAX (N 1) FUNCTION MAX (D 1) FUNCTION MIN (X A) FUNCTION SUM (K1 (ALL)).',
    'display operands=[integer MAX(N, 1), numeric MAX(D, 1), alphanumeric MIN(X, A), integer SUM(K1(all))] device=sysout advancing=true',
  ],
  [
    'DISPLAY FUNCTION TRIM (X LEADING) (1:2) FUNCTION CONCAT (N "a") FUNCTION UPPER-CASE (J).',
    'display operands=[alphanumeric TRIM-LEADING(X)(1:2), alphanumeric CONCATENATE(N(1:), "a"), national UPPER-CASE(J)] device=sysout advancing=true',
  ],
  [
    'DISPLAY FUNCTION HIGHEST-ALGEBRAIC (D) FUNCTION LOWEST-ALGEBRAIC (M) FUNCTION MODULE-ID.',
    'display operands=[99e-1, -99, "MAIN"] device=sysout advancing=true',
  ],
  ['MOVE 1 TO PROGRAM-STATUS SORT-STATUS TALLY.', 'move 1 to RETURN-CODE SORT-RETURN TALLY'],
])('%s', (code, model) => {
  expect(check({ ...sampleData, code })).toMatchObject({ problems: [], statements: [model] });
});
