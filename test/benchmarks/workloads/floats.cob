      * COMP-2 arithmetic.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. FLOATS.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  N           PIC 9(9) COMP.
       01  TOTAL       PIC 9(15) VALUE 0.
       01  LEVEL       COMP-2 VALUE 0.
       01  GROWTH      COMP-2 VALUE 1.5.
       01  STEP-SIZE   COMP-2.
       PROCEDURE DIVISION.
           PERFORM VARYING N FROM 1 BY 1 UNTIL N > 600000
               COMPUTE STEP-SIZE = N / 1024
               COMPUTE LEVEL = LEVEL + STEP-SIZE * GROWTH
                   - STEP-SIZE / 4
               IF LEVEL > 100000
                   MOVE 0 TO LEVEL
                   ADD 1 TO TOTAL
               END-IF
           END-PERFORM
           DISPLAY TOTAL
           STOP RUN.
