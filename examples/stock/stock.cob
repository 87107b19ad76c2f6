       IDENTIFICATION DIVISION.
       PROGRAM-ID. STOCK.
      * Keeps a stock list in a database, with embedded SQL.
      * It needs no set-up: the first run makes the database, which takes a few seconds.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       EXEC SQL BEGIN DECLARE SECTION END-EXEC.
       01  SQLSTATE                PIC X(5).
           88  NO-MORE-ROWS        VALUE "02000".
           88  DUPLICATE-KEY       VALUE "23505".
       01  SQLMSG                  PIC X(200).
       01  PART.
           05  PART-NUMBER         PIC 999.
           05  PART-NAME           PIC X(12).
           05  ON-HAND             PIC S9(5) COMP-3.
       01  STOCK-VALUE             PIC S9(7)V99 COMP-3.
       01  VALUE-INDICATOR         PIC S9(4) COMP-5.
           88  HAS-NO-PRICE        VALUE -1.
       EXEC SQL END DECLARE SECTION END-EXEC.
       01  SHOWN-ON-HAND           PIC Z(8)9.
       01  SHOWN-VALUE             PIC Z,ZZZ,ZZ9.99.

       PROCEDURE DIVISION.
       KEEP-STOCK.
           EXEC SQL WHENEVER SQLERROR GO TO :GIVE-UP END-EXEC
           EXEC SQL CONNECT TO DEFAULT END-EXEC
           PERFORM FILL-TABLE
           PERFORM RECEIVE-BRACKETS
           PERFORM LIST-PARTS
           EXEC SQL COMMIT WORK END-EXEC
           EXEC SQL DISCONNECT DEFAULT END-EXEC
           STOP RUN.

       FILL-TABLE.
           EXEC SQL DROP TABLE IF EXISTS example_stock END-EXEC
           EXEC SQL
               CREATE TABLE example_stock (part integer PRIMARY KEY, name varchar(12), on_hand integer, price numeric(7, 2))
           END-EXEC
           EXEC SQL
               INSERT INTO example_stock VALUES (101, 'Hinge', 120, 3.45), (102, 'Bracket', 45, 12.80), (103, 'Castor', 8, NULL)
           END-EXEC.

       LIST-PARTS.
           EXEC SQL
               DECLARE PARTS CURSOR FOR SELECT part, name, on_hand, on_hand * price FROM example_stock ORDER BY part
           END-EXEC
           EXEC SQL OPEN PARTS END-EXEC
           DISPLAY "Part  Name           On hand       Value"
           PERFORM FETCH-PART
           PERFORM UNTIL NO-MORE-ROWS
               MOVE ON-HAND TO SHOWN-ON-HAND
               MOVE STOCK-VALUE TO SHOWN-VALUE
               IF HAS-NO-PRICE
                   DISPLAY " " PART-NUMBER "  " PART-NAME " " SHOWN-ON-HAND "    no price"
               ELSE
                   DISPLAY " " PART-NUMBER "  " PART-NAME " " SHOWN-ON-HAND SHOWN-VALUE
               END-IF
               PERFORM FETCH-PART
           END-PERFORM
           EXEC SQL CLOSE PARTS END-EXEC.

       FETCH-PART.
           EXEC SQL FETCH PARTS INTO :PART, :STOCK-VALUE :VALUE-INDICATOR END-EXEC.

       RECEIVE-BRACKETS.
           MOVE 102 TO PART-NUMBER
           MOVE "Bracket" TO PART-NAME
           MOVE 50 TO ON-HAND
      * A duplicate key is expected here, and the transaction goes on after it.
           EXEC SQL WHENEVER SQLERROR CONTINUE END-EXEC
           EXEC SQL INSERT INTO example_stock (part, name, on_hand) VALUES (:PART) END-EXEC
           IF DUPLICATE-KEY
               DISPLAY "Part " PART-NUMBER " is already in stock."
               EXEC SQL UPDATE example_stock SET on_hand = on_hand + :ON-HAND WHERE part = :PART-NUMBER END-EXEC
           END-IF
           IF SQLSTATE NOT = "00000"
               GO TO GIVE-UP
           END-IF.

       GIVE-UP.
           DISPLAY "SQLSTATE " SQLSTATE ": " FUNCTION TRIM(SQLMSG)
           EXEC SQL ROLLBACK WORK END-EXEC
           MOVE 1 TO RETURN-CODE
           STOP RUN.
