// What must hold on every database. The cases run in order in one program, and each is rolled back after it.

export const data = `
{BEGIN DECLARE SECTION}.
01 PART.
   05 PART-NO PIC S9(4) COMP-5.
   05 PART-NAME PIC X(8).
   05 FILLER PIC X.
   05 PRICE PIC S9(5)V99 COMP-3.
01 PART-FLAGS. 05 PART-FLAG PIC S9(4) COMP-5 OCCURS 3.
01 OTHER-PART. 05 PART-NAME PIC X(3).
01 PARTS.
   05 NUMBERS PIC 9 OCCURS 3.
   05 NAMES PIC X(5) OCCURS 3.
01 NAME-FLAGS. 05 NAME-FLAG PIC S9 OCCURS 3.
01 LINES-OF-PARTS. 05 PART-LINE OCCURS 2. 10 LINE-NO PIC 9. 10 LINE-NAME PIC X(5).
01 NOTES. 49 NOTES-LENGTH PIC S9(4) COMP-5. 49 NOTES-TEXT PIC X(6).
01 KANA. 49 KANA-LENGTH PIC S9(9) BINARY. 49 KANA-TEXT PIC N(4).
01 REMARK PIC X(6) VARYING.
01 KANJI PIC N(3).
01 FLAG PIC S9(4) COMP-5.
01 N PIC 9(4).
01 RATE PIC V99.
01 DAY-NUMBER PIC 9(8).
01 PHRASE PIC X(80).
01 SHORT PIC X(4).
01 USAGES.
   05 WIDE PIC S9(21)V9(10) COMP-3.
   05 ZONED PIC S9(3)V9 SIGN LEADING SEPARATE.
   05 BIG PIC S9(18) BINARY.
   05 THOUSANDS PIC 9(2)PPP.
   05 SINGLE COMP-1.
   05 DOUBLE-FLOAT COMP-2.
   05 EDITED PIC -Z,ZZ9.99.
01 DAMAGED. 05 DAMAGED-NUMBER PIC 9(3).
{END DECLARE SECTION}.
{DECLARE EARLY CURSOR FOR SELECT id FROM part WHERE id > :N ORDER BY id}.
`;

export const setUp = `
{CONNECT TO DEFAULT}
{DROP TABLE IF EXISTS part}
{CREATE TABLE part (id integer PRIMARY KEY,
   name varchar(8) -- it's a comment
   ,
   /* as is this, with :NOTHING in it */ price numeric(7,2));}
{INSERT INTO part VALUES (1, 'bolt', 0.10), (2, 'nut', 0.05),
   (3, 'gear', 12.50), (4, NULL, NULL), (5, 'spring', 1.99)}
{COMMIT WORK}
`;

const list = `{SELECT string_agg(id || coalesce(name, '-'), ' ' ORDER BY id) INTO :PHRASE FROM part} DISPLAY PHRASE`;
const OK = '00000 0';
const NO_DATA = '02000 100';

export const cases: [name: string, code: string, lines: string[]][] = [
  [
    'a group is its items, and names may be qualified',
    `{SELECT * INTO :PART FROM part WHERE id = 3}? DISPLAY PART-NO "|" PART-NAME OF PART "|" PRICE
     MOVE 6 TO PART-NO MOVE "cam" TO PART-NAME OF OTHER-PART
     {INSERT INTO part VALUES (:PART)}
     {UPDATE part SET name = :OTHER-PART.PART-NAME WHERE name = :PART-NAME OF PART} DISPLAY SQLERRD (3)
     ${list}`,
    [OK, '+0003|gear    |+0001250', '+000000002', '1bolt 2nut 3cam 4- 5spring 6cam'],
  ],
  [
    'every usage goes out and comes back exactly',
    `MOVE -123456789012345678901.0123456789 TO WIDE MOVE -12.5 TO ZONED MOVE 999999999999999999 TO BIG
     MOVE 42000 TO THOUSANDS MOVE 0.1 TO SINGLE DOUBLE-FLOAT MOVE -1234.5 TO EDITED
     {CREATE TABLE usages (a numeric, b numeric, c bigint, d integer, e real, f double precision, g numeric)}
     {INSERT INTO usages VALUES (:USAGES)}
     {SELECT concat_ws(' ', a, b, c, d, e, f, g) INTO :PHRASE FROM usages} DISPLAY PHRASE
     INITIALIZE USAGES
     {SELECT * INTO :USAGES FROM usages}? DISPLAY WIDE " " ZONED " " BIG " " EDITED
     IF THOUSANDS = 42000 AND SINGLE = 0.1 AND DOUBLE-FLOAT = 0.1 DISPLAY "same" END-IF`,
    [
      '-123456789012345678901.0123456789 -12.5 999999999999999999 42000 0.1 0.1 -1234.5',
      OK,
      '-1234567890123456789010123456789 -0125 +999999999999999999 -1,234.50',
      'same',
    ],
  ],
  [
    'a host variable is a value, never SQL',
    `MOVE "x' OR ''='" TO PHRASE {DELETE FROM part WHERE name = :PHRASE}?
     {SELECT ':N, ?; ' || 7::text || (ARRAY[1,2,3])[2:3]::text INTO :PHRASE} DISPLAY PHRASE`,
    [NO_DATA, ':N, ?; 7{2,3}'],
  ],
  [
    'a parameter takes the type that its place needs',
    `MOVE .5 TO RATE MOVE 20240229 TO DAY-NUMBER MOVE "2024-03-01" TO PHRASE MOVE 12 TO N
     {SELECT id * :RATE INTO :PRICE FROM part WHERE id = 3} DISPLAY PRICE
     {SELECT count(*) INTO :N WHERE DATE '2024-02-29' = :DAY-NUMBER AND DATE '2024-03-01' = :PHRASE} DISPLAY N
     {SELECT count(*) INTO :N FROM part WHERE :PHRASE IS NOT NULL AND id <= :N} DISPLAY N
     {SET :PHRASE = DATE '2024-02-28' + 2} DISPLAY PHRASE`,
    ['+0000150', '0001', '0001', '2024-03-01'],
  ],
  [
    'indicators carry NULL both ways',
    `MOVE "old" TO PART-NAME OF PART
     {SELECT * INTO :PART:PART-FLAGS FROM part WHERE id = 4}?
     DISPLAY PART-NAME OF PART PART-FLAG (1) PART-FLAG (2) PART-FLAG (3)
     MOVE -1 TO FLAG {UPDATE part SET name = :SHORT INDICATOR :FLAG WHERE id < 3}
     {SELECT name INTO :SHORT :FLAG FROM part WHERE id = 3} DISPLAY SHORT FLAG
     ${list}`,
    [OK, 'old     +0000-0001-0001', 'gear+0000', '1- 2- 3gear 4- 5spring'],
  ],
  [
    'a value that does not fit says so, and an error changes no host variable',
    `{SELECT name INTO :SHORT:FLAG FROM part WHERE id = 5}? DISPLAY SHORT FLAG SQLWARN0 SQLWARN1
     {SELECT 'ab'::char(9) INTO :SHORT}? DISPLAY SHORT "|" SQLWARN0 "|"
     {SELECT 'aé日本' INTO :SHORT}? DISPLAY SHORT "|"
     MOVE 7 TO N
     {SELECT id, name INTO :N, :SHORT FROM part WHERE id = 4}?
     {SELECT 10000 INTO :N}? {SELECT -1 INTO :N}? {SELECT 123456 INTO :SHORT}? {SELECT 'x' INTO :N}?
     {SELECT id INTO :N FROM part}? {SELECT id INTO :N FROM part WHERE false}? {SELECT 1 INTO :N, :FLAG}?
     DISPLAY N
     {SELECT 9.99, 2 INTO :N}? DISPLAY N
     {SELECT -0.001 INTO :PRICE} DISPLAY PRICE
     MOVE "too long a name" TO PHRASE {UPDATE part SET name = :PHRASE}?
     MOVE "1 x" TO DAMAGED {DELETE FROM part WHERE id = :DAMAGED-NUMBER}?
     MOVE HIGH-VALUES TO SHORT {DELETE FROM part WHERE name < :SHORT}?`,
    [
      ...['01004 0', 'spri+0006WW', OK, 'ab  | |', '01004 0', 'aé |'],
      ...['22002 -305', '22003 -304', '22003 -304', '22003 -304', '22018 -420', '21000 -811', NO_DATA, '07002 -326'],
      ...['0007', '01503 0', '0009', '+0000000', '22001 -404', '22023 -310', '22021 -330'],
    ],
  ],
  [
    'VARCHAR and national text',
    `MOVE "ab  zz" TO NOTES-TEXT MOVE 4 TO NOTES-LENGTH
     {SELECT '[' || :NOTES || ']' INTO :PHRASE} DISPLAY PHRASE
     {SELECT name INTO :NOTES FROM part WHERE id = 2} DISPLAY NOTES-LENGTH NOTES-TEXT "|"
     {SELECT name INTO :REMARK FROM part--the table, by key
        WHERE id = 1} DISPLAY REMARK-LEN REMARK-ARR
     MOVE 7 TO NOTES-LENGTH {SELECT :NOTES INTO :PHRASE}?
     MOVE N"東京" TO KANJI {SELECT :KANJI || '都', length(:KANJI) INTO :KANA, :N}
     DISPLAY KANA-LENGTH " " N " " KANA-TEXT (1:3)
     {SELECT :KANA || '港区' INTO :KANJI:FLAG}? DISPLAY KANJI FLAG
     MOVE SPACES TO KANA {SELECT length(:KANA-TEXT) INTO :N} DISPLAY N`,
    ['[ab  ]', '+0003nut   |', '+0004bolt', '22026 -311', '+000000003 0002 東京都', '01004 0', '東京都+0005', '0000'],
  ],
  [
    'the transaction goes on after a statement fails',
    `{INSERT INTO part VALUES (1, 'first', 0)}?
     {INSERT INTO part VALUES (6, 'cam', 1)}
     {INSERT INTO part VALUES (7, 'lost', 1), (6, 'again', 1)}? DISPLAY SQLMSG DISPLAY SQLERRML
     {SELECT nothing INTO :N FROM part}? {SELECT 1 / 0 INTO :N}? {MAKE TEA}?
     {INSERT INTO part VALUES (8, 'lost', 1) RETURNING name INTO :N}?
     {INSERT INTO part VALUES (9, 'pin', 1) RETURNING id INTO :N}? DISPLAY N
     {COMMIT}? {DELETE FROM part} {ROLLBACK WORK} ${list}
     {DELETE FROM part WHERE id > 5} {COMMIT}`,
    [
      ...['23505 -803', '23505 -803'],
      'duplicate key value violates unique constraint "part_pkey". Key (id)=(6) already exists.',
      ...['+0070', '42703 -206', '22012 -802', '42601 -104', '22018 -420', OK, '0009', OK],
      '1bolt 2nut 3gear 4- 5spring 6cam 9pin',
    ],
  ],
  [
    "the program's own savepoints, isolation and deferred constraints",
    `{SET TRANSACTION ISOLATION LEVEL SERIALIZABLE}?
     {DELETE FROM part WHERE id = 1} {SAVEPOINT one} {DELETE FROM part WHERE id = 2} {OPEN EARLY}
     {ROLLBACK TO SAVEPOINT other}? {ROLLBACK WORK TO one}? {FETCH EARLY INTO :N}? {RELEASE SAVEPOINT one}? ${list}
     {CREATE TABLE late (id integer REFERENCES part DEFERRABLE INITIALLY DEFERRED)} {INSERT INTO late VALUES (99)}?
     {COMMIT}? ${list}`,
    [
      ...[OK, '3B001 -880', OK, '999SA -999999700', OK, '2nut 3gear 4- 5spring'],
      ...[OK, '23503 -530', '1bolt 2nut 3gear 4- 5spring'],
    ],
  ],
  [
    'a cursor takes its host variables at OPEN, and COMMIT closes it',
    `{CLOSE EARLY}? MOVE 3 TO N {OPEN EARLY}? {OPEN EARLY}?
     PERFORM 3 TIMES {FETCH EARLY INTO :N}? DISPLAY N END-PERFORM
     {CLOSE EARLY}? {OPEN EARLY} {COMMIT} {FETCH EARLY INTO :N}?`,
    [
      ...['999SA -999999700', OK, '999SC -999999500', OK, '0004', OK, '0005', NO_DATA, '0005'],
      ...[OK, '999SA -999999700'],
    ],
  ],
  [
    'a held cursor gives every row of a long result across commits, until a ROLLBACK',
    `{DECLARE LONG CURSOR WITH HOLD FOR SELECT generate_series(1, 1500) FOR FETCH ONLY}
     {OPEN LONG} MOVE 0 TO BIG
     PERFORM UNTIL SQLCODE NOT = 0
       {FETCH LONG INTO :N}
       IF SQLCODE = 0 ADD N TO BIG IF FUNCTION MOD(N, 100) = 0 {COMMIT} END-IF END-IF
     END-PERFORM
     DISPLAY BIG {ROLLBACK} {FETCH LONG INTO :N}?`,
    ['+000000000001125750', '999SA -999999700'],
  ],
  [
    'WHERE CURRENT OF',
    `{DECLARE CHANGING CURSOR FOR SELECT id FROM part ORDER BY id DESC FOR UPDATE OF name, price}
     {OPEN CHANGING} {DELETE FROM part WHERE CURRENT OF CHANGING}?
     {FETCH CHANGING INTO :N} {DELETE FROM part WHERE CURRENT OF CHANGING}?
     {FETCH CHANGING INTO :N} MOVE "new" TO SHORT {UPDATE part SET name = :SHORT WHERE CURRENT OF CHANGING}? ${list}`,
    ['24000 -508', OK, OK, '1bolt 2nut 3gear 4new'],
  ],
  [
    'WHERE CURRENT OF a held cursor, which notices a row that has changed',
    `{CREATE TEMPORARY TABLE held AS SELECT id, 0 AS n FROM part}?
     {DECLARE KEPT CURSOR WITH HOLD FOR SELECT id FROM held ORDER BY id} {OPEN KEPT} {COMMIT}
     {UPDATE held SET n = 7 WHERE id = 2}
     PERFORM 3 TIMES
       {FETCH KEPT INTO :N} {UPDATE held SET n = n + :N WHERE CURRENT OF KEPT}? {COMMIT}
     END-PERFORM
     {UPDATE held SET n = n + 1 WHERE CURRENT OF KEPT}
     {FETCH KEPT INTO :N} {DELETE FROM held WHERE CURRENT OF KEPT} {DELETE FROM held WHERE CURRENT OF KEPT}?
     {SELECT string_agg(n::text, ' ' ORDER BY id) INTO :PHRASE FROM held} DISPLAY PHRASE`,
    [OK, OK, '24000 -508', OK, '24000 -508', '1 7 4 0'],
  ],
  [
    'scrolling, by one row and by three',
    `{DECLARE ROLL CURSOR FOR SELECT generate_series(1, 9)} {OPEN ROLL}
     {FETCH LAST ROLL INTO :N} DISPLAY N {FETCH PRIOR ROLL INTO :N} DISPLAY N
     {FETCH FIRST FROM ROLL INTO :N} DISPLAY N {FETCH PRIOR ROLL INTO :N}? {FETCH NEXT ROLL INTO :N} DISPLAY N
     {FETCH ABSOLUTE -3 ROLL INTO :N} DISPLAY N MOVE -2 TO FLAG {FETCH RELATIVE :FLAG ROLL INTO :N} DISPLAY N
     {FETCH ABSOLUTE 50 ROLL INTO :N}? {FETCH PRIOR ROLL INTO :N} DISPLAY N
     {FETCH FIRST ROLL INTO :NUMBERS} DISPLAY PARTS (1:3)
     PERFORM 2 TIMES {FOR 3 FETCH NEXT ROLL INTO :NUMBERS} DISPLAY PARTS (1:3) END-PERFORM
     PERFORM 2 TIMES {FOR 3 FETCH PRIOR ROLL INTO :NUMBERS} DISPLAY PARTS (1:3) END-PERFORM
     {FOR 3 FETCH LAST ROLL INTO :NUMBERS} DISPLAY PARTS (1:3)`,
    [
      ...['0009', '0008', '0001', NO_DATA, '0001', '0007', '0005', NO_DATA, '0009'],
      ...['123', '456', '789', '456', '123', '789'],
    ],
  ],
  [
    'host tables, FOR and SQLERRD',
    `{SELECT id, name FROM part INTO :PARTS WHERE id <> 4 ORDER BY id}? DISPLAY PARTS SQLERRD (3)
     {SELECT id, name INTO :PART-LINE FROM part WHERE id < 3 ORDER BY id DESC} DISPLAY LINES-OF-PARTS
     {SELECT name INTO :NAMES:NAME-FLAG FROM part WHERE id IN (3, 4) ORDER BY id}
     DISPLAY SQLERRD (3) NAME-FLAG (1) NAME-FLAG (2)
     MOVE "678six  seveneight" TO PARTS MOVE 2 TO N
     {FOR :N INSERT INTO part (id, name) VALUES (:PARTS)} DISPLAY SQLERRD (3)
     MOVE "896" TO PARTS (1:3) {INSERT INTO part (id, name) VALUES (:PARTS)}?
     MOVE "139" TO PARTS (1:3) MOVE 1 TO PRICE
     {UPDATE part SET name = :NAMES, price = :PRICE WHERE id BETWEEN :NUMBERS AND :NUMBERS + 1} DISPLAY SQLERRD (3)
     {DELETE FROM part WHERE id = :NUMBERS (N)} ${list}
     MOVE 4 TO N {FOR :N DELETE FROM part WHERE id = :NUMBERS}? MOVE 0 TO N {FOR :N DELETE FROM part WHERE id = :NUMBERS}?`,
    [
      ...[OK, '123bolt nut  gear +000000003', '2nut  1bolt', '+000000002+0-1', '+000000002', '23505 -803'],
      ...['+000000004', '1six 2six 4seven 5spring 6six 7seven', '9999D -999999200', '9999E -999999100'],
    ],
  ],
  [
    'dynamic SQL',
    `{EXECUTE CHANGE}?
     MOVE "UPDATE part SET name = '?' || ? /* ? */ WHERE id = ?;" TO PHRASE {PREPARE CHANGE FROM :PHRASE}?
     MOVE "x" TO SHORT MOVE 2 TO N {EXECUTE CHANGE USING :SHORT, :N}? {EXECUTE CHANGE USING :SHORT}?
     {PREPARE QUERY FROM 'select name from part where id = ? for update'} {EXECUTE QUERY INTO :SHORT USING :N} DISPLAY SHORT
     {DECLARE DYNAMIC-ROWS CURSOR FOR QUERY} MOVE 3 TO N {OPEN DYNAMIC-ROWS USING :N} {FETCH DYNAMIC-ROWS INTO :SHORT}
     DISPLAY SHORT {EXECUTE IMMEDIATE 'delete from part where current of dynamic-rows'}? ${list}
     MOVE "DELETE FROM part; COMMIT" TO PHRASE {EXECUTE IMMEDIATE :PHRASE}?
     {EXECUTE IMMEDIATE 'rollback'}? ${list}`,
    [
      ...['999SB -999999600', OK, OK, '07001 -313', '?x', 'gear', OK, '1bolt 2?x 4- 5spring'],
      ...['42601 -104', OK, '1bolt 2nut 3gear 4- 5spring'],
    ],
  ],
  [
    'CALL gives OUT and INOUT arguments their values, and SQLERRD (1) that of a function',
    `{CREATE PROCEDURE look_up (wanted smallint, OUT called text, factor integer, INOUT total numeric)
      LANGUAGE plpgsql AS $$ DECLARE found_price numeric; BEGIN
        SELECT name, price INTO called, found_price FROM part WHERE id = wanted; total := total + found_price * factor;
      END $$}?
     MOVE 3 TO N MOVE 1 TO PRICE {CALL look_up (:N, :SHORT, 1 + 1, :PRICE)}? DISPLAY N SHORT PRICE
     {CALL length (:SHORT)}? DISPLAY SQLERRD (1) {CALL absent}?`,
    [OK, OK, '0003gear+0002600', OK, '+000000004', '42883 -440'],
  ],
  [
    'WHENEVER holds for the text that follows it, whatever the order of running',
    `GO TO SECOND-PART.
     FIRST-PART.
       {SELECT 1 / 0 INTO :N} DISPLAY "not handled"
       {WHENEVER NOT FOUND PERFORM SHOW} {WHENEVER SQLERROR GO TO :HANDLER}
       {DELETE FROM part WHERE false}
       {SELECT 'too long' INTO :SHORT} DISPLAY "not reached".
     SECOND-PART.
       {DELETE FROM part WHERE false} GO TO FIRST-PART.
     HANDLER.
       PERFORM SHOW {WHENEVER SQLERROR CONTINUE} {WHENEVER NOT FOUND CONTINUE}`,
    [NO_DATA, 'not handled', NO_DATA, '01004 0'],
  ],
  [
    'connections',
    `{CONNECT TO DEFAULT}? {SET CONNECTION 'OTHER'}? {DISCONNECT CURRENT}? {COMMIT}? {DISCONNECT DEFAULT}?
     {CONNECT TO DEFAULT AS 'ONE'}? {AT ONE SELECT count(*) INTO :N FROM part} DISPLAY N
     {COMMIT WORK RELEASE}? {SET CONNECTION ONE}? {CONNECT TO DEFAULT}?`,
    [
      ...['99999 -999999999', '9999B -999999800', OK, '9999B -999999800', '9999B -999999800'],
      ...[OK, '0005', OK, '9999B -999999800', OK],
    ],
  ],
];
