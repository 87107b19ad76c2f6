      * Intrinsic functions of text, numbers and dates.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. INTRINSICS.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  N           PIC 9(9) COMP.
       01  TOTAL       PIC 9(15) VALUE 0.
       01  CUSTOMER    PIC X(40) VALUE "  harbour supplies ltd".
       01  SORT-NAME   PIC X(40).
       01  TYPED       PIC X(12) VALUE " 1234.56".
       01  DUE         PIC 9(8).
       PROCEDURE DIVISION.
           PERFORM VARYING N FROM 1 BY 1 UNTIL N > 1500000
               MOVE FUNCTION UPPER-CASE (FUNCTION TRIM (CUSTOMER))
                   TO SORT-NAME
               COMPUTE DUE = FUNCTION DATE-OF-INTEGER
                   (140000 + FUNCTION MOD (N 20000))
               COMPUTE TOTAL = TOTAL + DUE + FUNCTION NUMVAL (TYPED)
                   + FUNCTION ORD (SORT-NAME (3:1))
           END-PERFORM
           DISPLAY TOTAL
           STOP RUN.
