      * Writes a file of each format when it is given "write", and
      * otherwise shows every record under every key.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. LEDGER.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT STAFF ASSIGN STAFFFILE INDEXED ACCESS DYNAMIC
               RECORD KEY STAFF-NO
               ALTERNATE RECORD KEY OFFICE WITH DUPLICATES
               ALTERNATE RECORD KEY BADGE = GRADE OFFICE.
           SELECT KANA ASSIGN "../data/kana.idx" INDEXED
               RECORD KEY READING WITH DUPLICATES.
           SELECT MONTHS ASSIGN "../data/months.rel" RELATIVE
               ACCESS DYNAMIC RELATIVE KEY MONTH-NO.
           SELECT NOTES ASSIGN "../data/notes.dat".
       DATA DIVISION.
       FILE SECTION.
       FD  STAFF.
       01  STAFF-ROW.
           05  STAFF-NO    PIC 9(4).
           05  OFFICE      PIC X(5).
           05  GRADE       PIC X.
           05  PAY         PIC S9(5)V99 COMP-3.
           05  DAYS-OFF    PIC S9(3).
           05  POINTS      PIC S9(4) BINARY.
       FD  KANA.
       01  KANA-ROW.
           05  READING     PIC N(2).
           05  TURN        PIC 9.
       FD  MONTHS.
       01  MONTH-NAME      PIC X(8).
       FD  NOTES RECORD VARYING 1 TO 9 DEPENDING ON NOTE-LENGTH.
       01  NOTE-TEXT       PIC X(9).
       WORKING-STORAGE SECTION.
       COPY GREETING.
       01  WISH            PIC X(8).
       01  MONTH-NO        PIC 99.
       01  NOTE-LENGTH     PIC 9.
       PROCEDURE DIVISION.
           ACCEPT WISH FROM COMMAND-LINE
           IF WISH = "write"
               PERFORM WRITE-FILES
           ELSE
               MOVE WISH TO GREETING-NAME
               CALL "MAKE-GREETING" USING GREETING
               DISPLAY FUNCTION TRIM (GREETING-TEXT)
               PERFORM SHOW-FILES
           END-IF
           STOP RUN.

       WRITE-FILES.
           OPEN OUTPUT STAFF KANA MONTHS NOTES
           MOVE "0030TokyoA" TO STAFF-ROW
           MOVE 1234.56 TO PAY MOVE -12 TO DAYS-OFF POINTS
           WRITE STAFF-ROW
           MOVE "0010TokyoC" TO STAFF-ROW
           MOVE -0.5 TO PAY MOVE 300 TO DAYS-OFF POINTS
           WRITE STAFF-ROW
           MOVE "0020OsakaB" TO STAFF-ROW
           MOVE 0 TO PAY DAYS-OFF POINTS
           WRITE STAFF-ROW
           MOVE N"一郎" TO READING MOVE 1 TO TURN WRITE KANA-ROW
           MOVE 2 TO TURN WRITE KANA-ROW
           MOVE N"鈴木" TO READING MOVE 3 TO TURN WRITE KANA-ROW
           MOVE 3 TO MONTH-NO WRITE MONTH-NAME FROM "March"
           MOVE 12 TO MONTH-NO WRITE MONTH-NAME FROM "December"
           MOVE 2 TO NOTE-LENGTH WRITE NOTE-TEXT FROM "in"
           MOVE 7 TO NOTE-LENGTH WRITE NOTE-TEXT FROM "arrears"
           CLOSE STAFF KANA MONTHS NOTES.

       SHOW-FILES.
           OPEN I-O STAFF INPUT KANA MONTHS NOTES
           PERFORM 3 TIMES
               READ STAFF NEXT
               DISPLAY STAFF-ROW (1:10) " " PAY " " DAYS-OFF " " POINTS
           END-PERFORM
           READ STAFF NEXT AT END DISPLAY "no more" END-READ
      * A new duplicate must follow the stored ones.
           MOVE "0005TokyoD" TO STAFF-ROW (1:10) WRITE STAFF-ROW
           MOVE SPACES TO STAFF-ROW
           START STAFF KEY >= OFFICE PERFORM SHOW-NUMBERS
           MOVE SPACES TO STAFF-ROW
           START STAFF KEY >= BADGE PERFORM SHOW-NUMBERS
           PERFORM 3 TIMES READ KANA DISPLAY READING TURN END-PERFORM
           PERFORM 2 TIMES
               READ MONTHS NEXT DISPLAY MONTH-NO MONTH-NAME "|"
               READ NOTES DISPLAY NOTE-TEXT (1:NOTE-LENGTH) "|"
           END-PERFORM
           CLOSE STAFF KANA MONTHS NOTES.

       SHOW-NUMBERS.
           PERFORM 4 TIMES
               READ STAFF NEXT DISPLAY STAFF-NO "," WITH NO ADVANCING
           END-PERFORM
           DISPLAY "|".
