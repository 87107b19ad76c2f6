import { expect, test } from 'vitest';
import { cleanProgram, show, storageHead } from '../testing/check';
import type { StorageSection } from '../tree';

test.each([
  [
    'SOURCE-COMPUTER. IBM-370 WITH DEBUGGING MODE. OBJECT-COMPUTER. X SEQUENCE IS A SEGMENT-LIMIT 20.',
    '[commentary(clause=computer name) debugging-mode commentary(clause=computer name) program-collating-sequence(alphabet=A) segment-limit(limit=20)]',
  ],
  [
    'SPECIAL-NAMES. SWITCH 1 IS S ON STATUS IS UP-1 CLASS H IS "0" THRU "9" SYSOUT IS P CURRENCY "W" DECIMAL-POINT COMMA.',
    '[mnemonic(systemName=SWITCH-1 mnemonic=S onStatus=UP-1) class(name=H ranges=[(from="0" through="9")]) mnemonic(systemName=SYSOUT mnemonic=P) currency(sign="W") decimal-point-is-comma]',
  ],
  [
    'SPECIAL-NAMES. ALPHABET A IS "A" ALSO "a" 1 THRU 5 ALPHABET B EBCDIC SYMBOLIC X Y ARE 1 2 IN B.',
    '[alphabet(name=A entries=[(from="A" also=["a"]) (from=1 through=5)]) alphabet(name=B codeSet=EBCDIC) symbolic-characters(characters=[(name=X ordinal=1) (name=Y ordinal=2)] alphabet=B)]',
  ],
  [
    'REPOSITORY. FUNCTION ALL INTRINSIC FUNCTION F AS "f" FUNCTION TRIM SUM INTRINSIC.',
    '[intrinsic-functions(all) repository-entry(type=FUNCTION name=F externalName=f) intrinsic-functions(names=[TRIM SUM])]',
  ],
  [
    'FILE-CONTROL. SELECT OPTIONAL F ASSIGN TO DISK "f" LINE SEQUENTIAL FILE STATUS S SHARING NO OTHER.',
    '[select(name=F optional clauses=[assign(device=DISK targets=["f"]) organization(organization=LINE SEQUENTIAL) file-status(item=S) sharing(sharing=NO OTHER)])]',
  ],
  [
    'FILE-CONTROL. SELECT F ASSIGN N INDEXED RECORD KEY K = A B ALTERNATE KEY C DUPLICATES LOCK MODE MANUAL.',
    '[select(name=F clauses=[assign(targets=[N]) organization(organization=INDEXED) record-key(key=K parts=[A B]) record-key(alternate key=C duplicates) lock-mode(mode=MANUAL)])]',
  ],
  [
    'FILE-CONTROL. SELECT F ASSIGN N RELATIVE ACCESS RANDOM RELATIVE K. I-O-CONTROL. SAME RECORD F G.',
    '(files=[select(name=F clauses=[assign(targets=[N]) organization(organization=RELATIVE) access(mode=RANDOM) relative-key(key=K)])] ioControl=[same-area(area=RECORD files=[F G])])',
  ],
])('%s', (source, expected) =>
  expect(show(cleanProgram(`PROGRAM-ID. P. ENVIRONMENT DIVISION. ${source}`).environment)).toBe(expected),
);

test.each([
  [
    '01 A PIC S9(5)V99 COMP-3 VALUE -1.50 SIGN LEADING SEPARATE.',
    'data-entry(level=1 name=A clauses=[picture(picture=S9(5)V99) usage(usage=PACKED-DECIMAL) value(values=[-1.50]) sign(position=LEADING separate)])',
  ],
  [
    '05 FILLER REDEFINES A PIC X JUST BLANK WHEN ZERO SYNC LEFT. 05 COMP-1.',
    'data-entry(level=5 clauses=[redefines(name=A) picture(picture=X) justified blank-when-zero synchronized(side=LEFT)]) data-entry(level=5 clauses=[usage(usage=COMP-1)])',
  ],
  [
    '05 T OCCURS 1 TO N TIMES DEPENDING ON C ASCENDING KEY K INDEXED BY I J COMP-5.',
    'data-entry(level=5 name=T clauses=[occurs(minimum=1 maximum=N dependingOn=C keys=[(order=ASCENDING names=[K])] indexes=[I J]) usage(usage=COMP-5)])',
  ],
  [
    '88 C VALUES ARE 1 THRU 5, 7 WHEN SET TO FALSE IS 0.',
    'data-entry(level=88 name=C clauses=[value(values=[(from=1 through=5) 7] whenFalse=0)])',
  ],
  [
    '66 R RENAMES A OF B THRU C.',
    'data-entry(level=66 name=R clauses=[renames(from=(name=A qualifiers=[B]) through=C)])',
  ],
  [
    '78 K VALUE 2 * LENGTH OF A. 01 L CONSTANT GLOBAL AS "x".',
    'constant-entry(level=78 name=K value=(2 * length-of(operand=A))) constant-entry(level=1 name=L global value="x")',
  ],
  [
    '01 A BINARY-LONG UNSIGNED EXTERNAL AS "a". 01 B PIC X ANY LENGTH BASED.',
    'data-entry(level=1 name=A clauses=[usage(usage=BINARY-LONG unsigned) external(externalName=a)]) data-entry(level=1 name=B clauses=[picture(picture=X) any-length based])',
  ],
  [
    '01 BIT PIC X. 01 CYCLE PIC N(2).',
    'data-entry(level=1 name=BIT clauses=[picture(picture=X)]) data-entry(level=1 name=CYCLE clauses=[picture(picture=N(2))])',
  ],
  [
    '01 O USAGE OBJECT REFERENCE C. EXEC SQL BEGIN DECLARE SECTION END-EXEC.',
    'data-entry(level=1 name=O clauses=[usage(usage=OBJECT REFERENCE unsigned objectType=C)]) exec(language=SQL tokens=[BEGIN DECLARE SECTION])',
  ],
])('%s', (source, expected) => {
  const section = cleanProgram(storageHead + source, { dialect: 'gnucobol' }).data?.sections[0] as StorageSection;
  expect(section.entries.map(show).join(' ')).toBe(expected);
});

test.each([
  [
    'FILE SECTION. FD F BLOCK 0 RECORDS RECORD VARYING FROM 1 TO 9 DEPENDING N RECORDING V. 01 R PIC X.',
    '[file-section(files=[file-description(indicator=FD name=F clauses=[commentary(clause=BLOCK CONTAINS) record(varying minimum=1 maximum=9 dependingOn=N) recording-mode(mode=V)] entries=[data-entry(level=1 name=R clauses=[picture(picture=X)])])])]',
  ],
  [
    'FILE SECTION. FD F RECORD 80 LINAGE 60 LINES AT TOP 2 FOOTING N REPORT IS R.',
    '[file-section(files=[file-description(indicator=FD name=F clauses=[record(maximum=80) linage(lines=60 top=2 footing=N) reports(names=[R])])])]',
  ],
  [
    'REPORT SECTION. RD R CONTROLS FINAL A PAGE 60 FIRST DETAIL 5. 01 TYPE CF A LINE PLUS 1. 02 COLUMN 1 SUM B UPON D RESET FINAL.',
    '[report-section(reports=[report-description(name=R clauses=[controls(controls=[FINAL A]) page(limit=60 firstDetail=5)] entries=[data-entry(level=1 clauses=[group-type(type=CONTROL FOOTING control=A) line(relative number=1)]) data-entry(level=2 clauses=[column(number=1) sum(addends=[B] upon=[D]) reset(control=FINAL)])])])]',
  ],
  [
    'COMMUNICATION SECTION. CD C INITIAL INPUT Q FILLER S.',
    '[communication-section(descriptions=[communication-description(name=C direction=INPUT initial fields=[(role=QUEUE name=Q) (role=SUB-QUEUE-2 name=S)])])]',
  ],
  [
    'SCREEN SECTION. 01 S. 05 LINE 1 VALUE "A". LINKAGE SECTION. 01 L PIC X.',
    '[storage-section(storage=SCREEN entries=[data-entry(level=1 name=S) data-entry(level=5 clauses=[line-number(direction=0 value=1) value(values=["A"])])]) storage-section(storage=LINKAGE entries=[data-entry(level=1 name=L clauses=[picture(picture=X)])])]',
  ],
])('%s', (source, expected) =>
  expect(show(cleanProgram(`PROGRAM-ID. P. DATA DIVISION. ${source}`).data)).toBe(expected),
);

test.each([
  ['USING A VALUE B RETURNING C.', '(using=[(mode=REFERENCE name=A) (mode=VALUE name=B)] returning=C)'],
  [
    '. S SECTION 50. P. EXIT. T SECTION. P. 10.',
    '[(name=S segment=50 paragraphs=[(name=P sentences=[[exit]])]) (name=T paragraphs=[P 10])]',
  ],
  [
    '. DECLARATIVES. S SECTION. USE GLOBAL AFTER ERROR PROCEDURE ON I-O. T SECTION. USE DEBUGGING ALL OF A 10. END DECLARATIVES.',
    '[(name=S use=use-after-error(global mode=I-O)) (name=T use=use-for-debugging(targets=[(allReferences target=A) 10]))]',
  ],
])('PROCEDURE DIVISION %s', (source, expected) =>
  expect(show(cleanProgram(`PROGRAM-ID. P. PROCEDURE DIVISION ${source}`).procedure)).toBe(expected),
);
