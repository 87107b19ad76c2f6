       IDENTIFICATION DIVISION.
       PROGRAM-ID. PAYMENT.
      * Works out the equal monthly payment that repays a loan.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  MONTHS                  PIC 999 COMP-5.
       01  MONTHLY-RATE            PIC 9V9(12) COMP-3.
       01  GROWTH                  PIC 9(6)V9(12) COMP-3.
       LINKAGE SECTION.
       COPY "loan.cpy".

       PROCEDURE DIVISION USING LOAN.
       FIND-PAYMENT.
           COMPUTE MONTHS = LOAN-YEARS * 12
           IF YEARLY-RATE = 0
               COMPUTE MONTHLY-PAYMENT ROUNDED = LOAN-AMOUNT / MONTHS
           ELSE
               PERFORM COMPOUND-INTEREST
               COMPUTE MONTHLY-PAYMENT ROUNDED = LOAN-AMOUNT * MONTHLY-RATE * GROWTH / (GROWTH - 1)
           END-IF
           EXIT PROGRAM.

       COMPOUND-INTEREST.
           COMPUTE MONTHLY-RATE ROUNDED = YEARLY-RATE / 1200
           MOVE 1 TO GROWTH
           PERFORM MONTHS TIMES
               COMPUTE GROWTH ROUNDED = GROWTH * (1 + MONTHLY-RATE)
           END-PERFORM.
