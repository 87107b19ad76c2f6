       IDENTIFICATION DIVISION.
       PROGRAM-ID. WITHHOLD.
      * Tax on a week's pay. Each rate applies to the part of the pay
      * that lies above its band's floor and below the band before it.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  BAND-VALUES.
           05  FILLER              PIC X(7) VALUE "0150030".
           05  FILLER              PIC X(7) VALUE "0080020".
           05  FILLER              PIC X(7) VALUE "0025010".
       01  BAND-TABLE REDEFINES BAND-VALUES.
           05  BAND OCCURS 3 TIMES INDEXED BY BAND-INDEX.
               10  BAND-FLOOR      PIC 9(5).
               10  BAND-RATE       PIC V99.
       01  UNTAXED-PAY             PIC 9(7)V99 COMP-3.
       LINKAGE SECTION.
       01  GROSS-PAY               PIC 9(7)V99 COMP-3.
       01  TAX                     PIC 9(7)V99 COMP-3.

       PROCEDURE DIVISION USING GROSS-PAY, TAX.
       FIND-TAX.
           MOVE 0 TO TAX
           MOVE GROSS-PAY TO UNTAXED-PAY
           PERFORM VARYING BAND-INDEX FROM 1 BY 1 UNTIL BAND-INDEX > 3
               IF UNTAXED-PAY > BAND-FLOOR (BAND-INDEX)
                   COMPUTE TAX ROUNDED = TAX + (UNTAXED-PAY - BAND-FLOOR (BAND-INDEX)) * BAND-RATE (BAND-INDEX)
                   MOVE BAND-FLOOR (BAND-INDEX) TO UNTAXED-PAY
               END-IF
           END-PERFORM
           EXIT PROGRAM.
