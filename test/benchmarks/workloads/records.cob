      * Zoned records under REDEFINES, passed around by group moves.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. RECORDWORK.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  N                PIC 9(8).
       01  SLOT             PIC 9(4) VALUE 0.
       01  INCOMING.
           05  IN-KIND      PIC X.
           05  IN-BODY      PIC X(39).
           05  SALE REDEFINES IN-BODY.
               10  SALE-DATE    PIC 9(8).
               10  SALE-DAY REDEFINES SALE-DATE.
                   15  FILLER   PIC 9(6).
                   15  DAY-NO   PIC 99.
               10  QUANTITY     PIC 9(4).
               10  PRICE        PIC S9(5)V99.
               10  FILLER       PIC X(20).
           05  REFUND REDEFINES IN-BODY.
               10  FILLER       PIC X(8).
               10  CREDIT       PIC S9(9)V99.
               10  REASON       PIC X(20).
       01  HISTORY.
           05  SAVED            PIC X(40) OCCURS 1000.
       01  DAY-TOTALS.
           05  DAY-TOTAL        PIC S9(13)V99 OCCURS 99.
       01  SHOWN            PIC -Z(12)9.99.
       PROCEDURE DIVISION.
       MAIN-LINE.
           PERFORM ONE-RECORD VARYING N FROM 1 BY 1 UNTIL N > 5000000
           MOVE DAY-TOTAL (7) TO SHOWN
           DISPLAY "DAY 7 " SHOWN
           STOP RUN.
       ONE-RECORD.
           ADD 1 TO SLOT
           IF SLOT > 1000 MOVE 1 TO SLOT END-IF
           MOVE SPACES TO INCOMING
           MOVE N TO SALE-DATE
           IF SLOT > 900
               MOVE "R" TO IN-KIND
               COMPUTE CREDIT = SLOT * -1.25
               MOVE "DAMAGED" TO REASON
           ELSE
               MOVE "S" TO IN-KIND
               MOVE SLOT TO QUANTITY
               MOVE 12.34 TO PRICE
           END-IF
           MOVE INCOMING TO SAVED (SLOT)
           MOVE SAVED (SLOT) TO INCOMING
           IF DAY-NO > 0
               IF IN-KIND = "S"
                   COMPUTE DAY-TOTAL (DAY-NO) =
                       DAY-TOTAL (DAY-NO) + QUANTITY * PRICE
               ELSE
                   ADD CREDIT TO DAY-TOTAL (DAY-NO)
               END-IF
           END-IF.
