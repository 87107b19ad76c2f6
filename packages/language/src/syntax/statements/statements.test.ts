import { expect, test } from 'vitest';
import { cleanProgram, procedureHead, showStatements } from '../testing/check';

test.each([
  [
    'MOVE CORR A OF B IN C TO D (I + 1, J -1) (2:)',
    'move(corresponding source=reference(name=A qualifiers=[B C]) targets=[reference(name=D subscripts=[(I + 1) J -1] modifier=2)])',
  ],
  [
    'ADD 1 A TO B ROUNDED MODE NEAREST-EVEN C ON SIZE ERROR STOP RUN NOT SIZE ERROR CONTINUE END-ADD',
    'add(addends=[1 A] receivers=[(item=B rounding=NEAREST-EVEN) C] sizeError=(on=[stop-run] notOn=[continue]))',
  ],
  ['ADD A TO 1 GIVING B ROUNDED', 'add(addends=[A 1] giving receivers=[(item=B rounding=NEAREST-AWAY-FROM-ZERO)])'],
  ['SUBTRACT CORRESPONDING A FROM B', 'subtract-corresponding(source=A receiver=B)'],
  ['SUBTRACT 1 2 FROM A GIVING B', 'subtract(subtrahends=[1 2] minuend=A receivers=[B])'],
  ['MULTIPLY 2 BY A', 'multiply(multiplicand=2 receivers=[A])'],
  ['DIVIDE 2 INTO A GIVING B REMAINDER C', 'divide(divisor=2 dividend=A receivers=[B] remainder=C)'],
  ['DIVIDE A BY 2 GIVING B', 'divide(divisor=2 dividend=A receivers=[B])'],
  [
    'COMPUTE A B = - C ** 2 ** 3 + D * (E -1) / 2',
    'compute(receivers=[A B] expression=(((unary(operator=- operand=C) ** 2) ** 3) + ((D * (E - 1)) / 2)))',
  ],
  [
    'MOVE FUNCTION MAX(T(ALL) A, (B), -C) TO X',
    'move(source=function-call(name=MAX arguments=[reference(name=T subscripts=[all-subscript]) A B unary(operator=- operand=C)]) targets=[X])',
  ],
  [
    'MOVE FUNCTION CURRENT-DATE(1:8) TO X',
    'move(source=function-call(name=CURRENT-DATE modifier=(start=1 length=8)) targets=[X])',
  ],
  [
    'DISPLAY TRIM(A TRAILING) LENGTH(A) LENGTH OF B UPON SYSERR WITH NO ADVANCING',
    'display(operands=[function-call(name=TRIM arguments=[A] side=TRAILING) function-call(name=LENGTH arguments=[A]) length-of(operand=B)] upon=SYSERR noAdvancing)',
  ],
  [
    'DISPLAY X"0A" N"名" Z"a" H"FF" B"01" 1.5E-3 ALL "a" ALL ZEROS "a" & K',
    'display(operands=[hex-literal(category=alphanumeric bytes=[10]) string-literal(category=national value=名) "a\\u0000" 255 string-literal(category=boolean value=01) numeric-literal(text=1.5 exponent=-3) all-literal(literal="a") ZERO concatenation(parts=["a" K])])',
  ],
  ['DISPLAY "a"-\n"b"', 'display(operands=[concatenation(parts=["a" "b"])])'],
  [
    'IF A = 1 OR 2 AND NOT > B OR NOT C CONTINUE',
    'if(condition=or(left=or(left=relation(subject=A operator== object=1) right=and(left=2 right=relation(operator=<= object=B))) right=not(condition=C)) then=[continue])',
  ],
  [
    'IF (A + 1) > B AND (C OR D IS NOT NUMERIC) NEXT SENTENCE ELSE GOBACK',
    'if(condition=and(left=relation(subject=(A + 1) operator=> object=B) right=or(left=C right=class(subject=D negated class=NUMERIC))) then=[next-sentence] else=[goback])',
  ],
  [
    'IF A GREATER THAN OR EQUAL TO B OR A NOT ZERO OR A HEX-DIGIT CONTINUE',
    'if(condition=or(left=or(left=relation(subject=A operator=>= object=B) right=sign(subject=A negated sign=ZERO)) right=class(subject=A class=HEX-DIGIT)) then=[continue])',
  ],
  [
    'IF A NOT = (1 AND 2) CONTINUE',
    'if(condition=and(left=relation(subject=A operator=<> object=1) right=2) then=[continue])',
  ],
  [
    'IF A IF B CONTINUE ELSE EXIT END-IF ELSE GOBACK',
    'if(condition=A then=[if(condition=B then=[continue] else=[exit])] else=[goback])',
  ],
  [
    'EVALUATE A ALSO TRUE WHEN NOT 1 THRU 5 ALSO ANY WHEN > 7 ALSO B CONTINUE WHEN OTHER GOBACK END-EVALUATE',
    'evaluate(subjects=[A truth-value(value)] branches=[(whens=[[range(negated from=1 through=5) any] [relation(operator=> object=7) B]] statements=[continue])] other=[goback])',
  ],
  [
    'PERFORM 100 OF S THRU B N (1) TIMES',
    'perform(range=(from=(name=100 qualifiers=[S]) through=B) loop=times(count=reference(name=N subscripts=[1])))',
  ],
  ['PERFORM 3 TIMES EXIT PERFORM CYCLE END-PERFORM', 'perform(body=[exit(scope=PERFORM CYCLE)] loop=times(count=3))'],
  [
    'PERFORM P TEST AFTER VARYING I FROM 1 BY -1 UNTIL A AFTER J FROM 2 UNTIL B',
    'perform(range=P loop=varying(testAfter phrases=[(item=I from=1 by=-1 until=A) (item=J from=2 until=B)]))',
  ],
  ['PERFORM FOREVER EXIT PERFORM END-PERFORM', 'perform(body=[exit(scope=PERFORM)] loop=forever)'],
  ['PERFORM FOREVER GOBACK', 'perform(range=FOREVER) goback'],
  [
    'SEARCH T VARYING I AT END GO TO X WHEN A CONTINUE WHEN B NEXT SENTENCE',
    'search(table=T varying=I atEnd=[go-to(targets=[X])] branches=[(condition=A statements=[continue]) (condition=B statements=[next-sentence])])',
  ],
  [
    'GO A 20 DEPENDING I ALTER A TO PROCEED TO B GO TO',
    'go-to(targets=[A 20] dependingOn=I) alter(alterations=[(paragraph=A target=B)]) go-to',
  ],
  ['STOP "WAIT" STOP RUN RETURNING 4', 'stop-literal(message="WAIT") stop-run(returning=4)'],
  [
    'CALL "S" USING A BY CONTENT 1 LENGTH OF B VALUE C OMITTED RETURNING ADDRESS OF D',
    'call(program="S" using=[(mode=REFERENCE value=A) (mode=CONTENT value=1) (mode=CONTENT value=length-of(operand=B)) (mode=VALUE value=C) (mode=VALUE value=omitted)] returning=address-of(item=D))',
  ],
  [
    'CALL S ON EXCEPTION DISPLAY 1 NOT ON EXCEPTION DISPLAY 2',
    'call(program=S exception=(on=[display(operands=[1])] notOn=[display(operands=[2])]))',
  ],
  [
    'ENTRY "E" USING A BY VALUE B C',
    'entry(name="E" using=[(mode=REFERENCE name=A) (mode=VALUE name=B) (mode=VALUE name=C)])',
  ],
  [
    'INITIALIZE A WITH FILLER ALL TO VALUE THEN REPLACING NUMERIC DATA BY 1 THEN TO DEFAULT',
    'initialize(targets=[A] withFiller toValue=ALL replacing=[(category=NUMERIC value=1)] toDefault)',
  ],
  [
    'SET A TO FALSE SET S TO ON T TO OFF SET I UP BY 1 SET ADDRESS OF L TO NULL SET P TO ENTRY "E"',
    'set-condition(conditions=[A]) set-switches(settings=[(switches=[S] on) [T]]) set-by(targets=[I] direction=UP amount=1) set-to(targets=[address-of(item=L)] value=NULL) set-to(targets=[P] value=program-address(program="E"))',
  ],
  [
    'SET ENVIRONMENT "A" TO B ALLOCATE 2 * N CHARACTERS RETURNING P FREE P',
    'set-environment(name="A" value=B) allocate(characters=(2 * N) returning=P) free(targets=[P])',
  ],
  [
    'STRING A B DELIMITED " " C DELIMITED SIZE INTO D POINTER P OVERFLOW CONTINUE',
    'string(groups=[(sources=[A B] delimiter=" ") [C]] into=D pointer=P overflow=[continue])',
  ],
  [
    'UNSTRING A DELIMITED ALL " " OR "," INTO B DELIMITER C COUNT D E TALLYING F',
    'unstring(source=A delimiters=[(all value=" ") ","] targets=[(item=B delimiterIn=C countIn=D) E] tallying=F)',
  ],
  [
    'INSPECT A TALLYING N FOR ALL "a" B BEFORE "." M (1) FOR CHARACTERS REPLACING TRAILING " " BY "0"',
    'inspect(subject=A tallying=[(counter=N mode=ALL pattern="a") (counter=N mode=ALL pattern=B before=".") (counter=reference(name=M subscripts=[1]) mode=CHARACTERS)] replacing=[(mode=TRAILING pattern=" " by="0")])',
  ],
  ['INSPECT A CONVERTING "a" TO "b" AFTER INITIAL C', 'inspect(subject=A converting=(from="a" to="b" after=C))'],
  [
    'ACCEPT A FROM DATE YYYYMMDD ACCEPT B FROM COMMAND-LINE ACCEPT C FROM ENVIRONMENT "H"',
    'accept(target=A from=clock(value=DATE YYYYMMDD)) accept(target=B from=device(name=COMMAND-LINE)) accept(target=C from=environment(name="H"))',
  ],
  [
    'OPEN INPUT A B I-O SHARING ALL OTHER C CLOSE A REEL REMOVAL B WITH LOCK UNLOCK C RECORDS',
    'open(files=[(file=A mode=INPUT) (file=B mode=INPUT) (file=C mode=I-O sharing=ALL OTHER)]) close(files=[(file=A reel option=REMOVAL) (file=B option=LOCK)]) unlock(file=C)',
  ],
  [
    'READ F PREVIOUS INTO A WITH NO LOCK AT END ADD 1 TO N NOT AT END CONTINUE END-READ',
    'read(file=F direction=PREVIOUS into=A lock=NO LOCK atEnd=(on=[add(addends=[1] receivers=[N])] notOn=[continue]))',
  ],
  [
    'WRITE R FROM A AFTER ADVANCING 2 LINES AT EOP CONTINUE',
    'write(record=R from=A advancing=(when=AFTER by=2) endOfPage=[continue])',
  ],
  [
    'START F KEY NOT LESS THAN K INVALID KEY DELETE F RECORD',
    'start(file=F key=(operator=>= name=K) invalidKey=[delete(file=F)])',
  ],
  [
    'SORT S ON ASCENDING A B DESCENDING KEY C DUPLICATES USING F OUTPUT PROCEDURE P THRU Q SORT T ASCENDING',
    'sort(subject=S keys=[(order=ASCENDING names=[A B]) (order=DESCENDING names=[C])] duplicatesInOrder input=files(files=[F]) output=procedure(range=(from=P through=Q))) sort(subject=T keys=[ASCENDING])',
  ],
  [
    'INITIATE R GENERATE D OF R SUPPRESS PRINTING TERMINATE R',
    'initiate(reports=[R]) generate(target=(name=D qualifiers=[R])) suppress terminate(reports=[R])',
  ],
  [
    'RECEIVE C MESSAGE INTO A NO DATA CONTINUE END-RECEIVE SEND C FROM A WITH EGI ACCEPT C COUNT',
    'communication(verb=RECEIVE description=C operands=[A] noData=[continue]) communication(verb=SEND description=C operands=[A]) communication(verb=ACCEPT MESSAGE COUNT description=C)',
  ],
  ['COMPUTE A = B B-AND 1 GOBACK', 'unsupported(construct=the operator B-AND) goback'],
  ['EXEC SQL SELECT T.A INTO :B END-EXEC GOBACK', 'exec(language=SQL tokens=[SELECT T . A INTO : B]) goback'],
  [
    'INVOKE O "m" USING A RETURNING B END-INVOKE GOBACK',
    'invoke(object=O method="m" using=[(mode=REFERENCE value=A)] returning=B) goback',
  ],
  [
    'IF A ACCEPT B FROM USER NAME ELSE MOVE O :: "m" TO C END-IF',
    'if(condition=A then=[unsupported(construct=ACCEPT FROM USER NAME)] else=[move(source=reference(name=O suffixes=[invocation(method="m")]) targets=[C])])',
  ],
])('%s', (source, expected) =>
  expect(showStatements(cleanProgram(`${procedureHead}${source}.`, { dialect: 'gnucobol' }))).toBe(expected),
);

test.each([
  ['gnucobol', 'MOVE 1 TO A FREE P', 'move(source=1 targets=[A]) free(targets=[P])'],
  ['netcobol', 'MOVE 1 TO A FREE P', 'move(source=1 targets=[A]) free(targets=[P])'],
  ['netcobol', 'MOVE 1 TO A FREE P. FREE. EXIT', 'move(source=1 targets=[A FREE P]). exit'],
  ['gnucobol', 'MOVE FREE TO ENTRY ADDRESS ID', 'move(source=FREE targets=[ENTRY ADDRESS ID])'],
  ['gnucobol', 'PERFORM FREE. FREE. GO TO UNLOCK', 'perform(range=FREE). go-to(targets=[UNLOCK])'],
] as const)('in %s, later keywords are names where they can be: %s', (dialect, source, expected) =>
  expect(showStatements(cleanProgram(`${procedureHead}${source}.`, { dialect }))).toBe(expected),
);

test('commas and semicolons only separate, also under DECIMAL-POINT IS COMMA', () => {
  const source = `PROGRAM-ID. P. ENVIRONMENT DIVISION. SPECIAL-NAMES. DECIMAL-POINT IS COMMA.
    PROCEDURE DIVISION. ADD 1,5, -,25; T (1, 2) TO A,B; GOBACK.`;
  expect(showStatements(cleanProgram(source))).toBe(
    'add(addends=[1.5 -.25 reference(name=T subscripts=[1 2])] receivers=[A B]) goback',
  );
});
