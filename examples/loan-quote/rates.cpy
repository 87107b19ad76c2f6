      * This year's rates: longer terms cost more, large loans less.
           EVALUATE LOAN-YEARS
               WHEN 1 THRU 5   MOVE 3.90 TO YEARLY-RATE
               WHEN 6 THRU 15  MOVE 4.50 TO YEARLY-RATE
               WHEN OTHER      MOVE 5.25 TO YEARLY-RATE
           END-EVALUATE
           IF LOAN-AMOUNT >= 250000
               SUBTRACT 0.25 FROM YEARLY-RATE
           END-IF.
