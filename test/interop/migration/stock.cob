      $SET CONSTANT SITE "NORTH" CONSTANT DEPOTS 3
* A stock list in the dialect of Micro Focus.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. STOCK.
       ENVIRONMENT DIVISION.
       CONFIGURATION SECTION.
       SPECIAL-NAMES.
           NUMERIC SIGN IS TRAILING SEPARATE.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT STOCK-FILE ASSIGN TO STOCK-PATH
               ORGANIZATION INDEXED ACCESS DYNAMIC
               RECORD KEY IS PLACE = DEPOT PART
               ALTERNATE RECORD KEY IS ARTICLE = PART DEPOT.
       DATA DIVISION.
       FILE SECTION.
       FD  STOCK-FILE.
       COPY STOCK.
       WORKING-STORAGE SECTION.
       01  DEPOT-NAME OCCURS DEPOTS.
           02  SHORT-NAME   PIC X(2).
           02  LONG-NAME    PIC X(6).
       01  PROGRAM-STATUS   PIC X VALUE "R".
       01  WANTED           PIC X(4) VALUE "0120".
       01  TOTAL            PIC 9(4) COMP-3 VALUE 0.
       01  SHOWN            PIC ----9.
       01  BALANCE.
           02  FILLER       PIC S9(3) VALUE -42.
       COPY TOTALS REPLACING ==:P:== BY ==DAY==.
       PROCEDURE DIVISION.
      $IF SITE = "NORTH"
           MOVE "N1Harbor" TO DEPOT-NAME (1)
      $ELSE
           MOVE "S1Desert" TO DEPOT-NAME (1)
      $END
           MOVE "stock.idx" TO STOCK-PATH
           OPEN OUTPUT STOCK-FILE
           MOVE SHORT-NAME (1) TO DEPOT
           MOVE "NUT" TO PART MOVE -5 TO QUANTITY
           MOVE 9000 TO WEIGHT MOVE 20 TO SHELF
           WRITE STOCK-RECORD
           MOVE "A2" TO DEPOT
           MOVE "BOLT" TO PART MOVE 7 TO QUANTITY MOVE 100 TO SHELF
           WRITE STOCK-RECORD
           CLOSE STOCK-FILE
           OPEN INPUT STOCK-FILE
           MOVE "N1" TO DEPOT MOVE "NUT" TO PART
           READ STOCK-FILE KEY IS PLACE
           PERFORM SHOW-PART
           MOVE SPACES TO PART
           START STOCK-FILE KEY IS > ARTICLE
           READ STOCK-FILE NEXT
           PERFORM SHOW-PART
           CLOSE STOCK-FILE
           IF TOTAL = WANTED DISPLAY "as wanted, which is worth saying o
      -        "ver two lines" ELSE DISPLAY "not as wanted" END-IF
           EVALUATE TRUE
               WHEN TOTAL = "0100" DISPLAY "a hundred"
               WHEN TOTAL = "0120" DISPLAY "a hundred and twenty"
           END-EVALUATE
           MOVE FUNCTION LENGTH (STOCK-RECORD) TO SHOWN
           DISPLAY SHOWN " " BALANCE " " PROGRAM-STATUS
           MOVE DAY-COUNT TO SHOWN
           DISPLAY SHOWN " " LONG-NAME (1) " " SITE
           STOP RUN.
       SHOW-PART.
           ADD SHELF TO TOTAL
           ADD WEIGHT TO DAY-COUNT
           MOVE QUANTITY TO SHOWN
           DISPLAY DEPOT PART SHOWN " " STOCK-RECORD (3:4).
