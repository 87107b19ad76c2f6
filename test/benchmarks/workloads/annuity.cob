      * Loan payments, whose exact powers have up to 1,900 digits.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. ANNUITY.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  N           PIC 9(9) COMP.
       01  TOTAL       PIC 9(15) VALUE 0.
       01  RATE        PIC V9(6).
       01  MONTHS      PIC 999.
       01  PAYMENT     PIC 9(9)V99.
       PROCEDURE DIVISION.
           PERFORM VARYING N FROM 1 BY 1 UNTIL N > 200000
               COMPUTE RATE = (FUNCTION MOD (N 90) + 10) / 12000
               COMPUTE MONTHS = FUNCTION MOD (N 300) + 12
               COMPUTE PAYMENT ROUNDED = 250000 * RATE
                   * (1 + RATE) ** MONTHS / ((1 + RATE) ** MONTHS - 1)
               ADD PAYMENT TO TOTAL
           END-PERFORM
           DISPLAY TOTAL
           STOP RUN.
