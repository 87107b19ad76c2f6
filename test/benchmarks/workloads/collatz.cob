      * COMP-5 loops written with GO TO: the longest Collatz chain.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. COLLATZ.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  SEED             PIC S9(9)  COMP-5 VALUE 0.
       01  TERM             PIC S9(18) COMP-5.
       01  HALF             PIC S9(18) COMP-5.
       01  ODD              PIC S9(4)  COMP-5.
       01  STEPS            PIC S9(9)  COMP-5.
       01  BEST-STEPS       PIC 9(4) VALUE 0.
       01  BEST-SEED        PIC 9(9) VALUE 0.
       PROCEDURE DIVISION.
       NEXT-SEED.
           ADD 1 TO SEED
           IF SEED > 150000 GO TO FINISH.
           MOVE SEED TO TERM
           MOVE 0 TO STEPS.
       NEXT-TERM.
           IF TERM = 1 GO TO END-OF-CHAIN.
           ADD 1 TO STEPS
           DIVIDE TERM BY 2 GIVING HALF REMAINDER ODD
           IF ODD = 0
               MOVE HALF TO TERM
               GO TO NEXT-TERM.
           COMPUTE TERM = TERM * 3 + 1
           GO TO NEXT-TERM.
       END-OF-CHAIN.
           IF STEPS > BEST-STEPS
               MOVE STEPS TO BEST-STEPS
               MOVE SEED TO BEST-SEED.
           GO TO NEXT-SEED.
       FINISH.
           DISPLAY BEST-SEED " TAKES " BEST-STEPS
           STOP RUN.
