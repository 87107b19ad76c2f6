       IDENTIFICATION DIVISION.
       PROGRAM-ID. LOAN-QUOTE.
      * Asks for an amount and a term, and quotes the monthly payment.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY "loan.cpy".
       01  ANSWER                  PIC X(12).
       01  TOTAL-INTEREST          PIC 9(9)V99.
       01  MONEY-SHOWN             PIC ZZZ,ZZZ,ZZ9.99.
       01  RATE-SHOWN              PIC Z9.99.

       PROCEDURE DIVISION.
       MAIN-LINE.
           INITIALIZE LOAN
           PERFORM ASK-FOR-LOAN
           PERFORM CHOOSE-RATE
           CALL "PAYMENT" USING LOAN
           PERFORM SHOW-QUOTE
           STOP RUN.

       ASK-FOR-LOAN.
           PERFORM UNTIL LOAN-AMOUNT > 0
               DISPLAY "Amount to borrow: " WITH NO ADVANCING
               PERFORM READ-ANSWER
               COMPUTE LOAN-AMOUNT = FUNCTION NUMVAL(ANSWER)
                   ON SIZE ERROR DISPLAY "That is more than we lend."
               END-COMPUTE
           END-PERFORM
           PERFORM UNTIL TERM-IS-OFFERED
               DISPLAY "Years to repay (1-35): " WITH NO ADVANCING
               PERFORM READ-ANSWER
               COMPUTE LOAN-YEARS = FUNCTION NUMVAL(ANSWER)
                   ON SIZE ERROR MOVE 0 TO LOAN-YEARS
               END-COMPUTE
           END-PERFORM.

       READ-ANSWER.
           MOVE SPACES TO ANSWER
           ACCEPT ANSWER FROM CONSOLE
           IF ANSWER = SPACES
               DISPLAY "No quote was made."
               STOP RUN
           END-IF.

       CHOOSE-RATE.
           COPY "rates.cpy".

       SHOW-QUOTE.
           COMPUTE TOTAL-INTEREST = MONTHLY-PAYMENT * LOAN-YEARS * 12 - LOAN-AMOUNT
           MOVE YEARLY-RATE TO RATE-SHOWN
           DISPLAY "Yearly rate:             " RATE-SHOWN "%"
           MOVE MONTHLY-PAYMENT TO MONEY-SHOWN
           DISPLAY "Monthly payment: " MONEY-SHOWN
           MOVE TOTAL-INTEREST TO MONEY-SHOWN
           DISPLAY "Total interest:  " MONEY-SHOWN.
