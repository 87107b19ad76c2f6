      * 18-digit amounts whose products lie far beyond 2^53.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. EXCHANGE.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  N                PIC 9(9) COMP.
       01  AMOUNT           PIC S9(16)V99 COMP-3
                            VALUE 1234567890123456.78.
       01  RATE             PIC 9V9(9) COMP-3 VALUE 0.731234567.
       01  CONVERTED        PIC S9(16)V99 COMP-3.
       01  FEE              PIC S9(13)V99 COMP-3.
       01  FEES             PIC S9(16)V99 COMP-3 VALUE 0.
       01  SHOWN            PIC -Z(15)9.99.
       PROCEDURE DIVISION.
           PERFORM VARYING N FROM 1 BY 1 UNTIL N > 3000000
               ADD 987654.32 TO AMOUNT
               ADD 0.000000071 TO RATE
               COMPUTE CONVERTED ROUNDED = AMOUNT * RATE
               COMPUTE FEE ROUNDED = CONVERTED * 0.00000125
               ADD FEE TO FEES
           END-PERFORM
           MOVE CONVERTED TO SHOWN
           DISPLAY "LAST " SHOWN
           MOVE FEES TO SHOWN
           DISPLAY "FEES " SHOWN
           STOP RUN.
