      * A loan, as LOAN-QUOTE passes it to PAYMENT.
       01  LOAN.
           05  LOAN-AMOUNT         PIC 9(8)V99 COMP-3.
           05  LOAN-YEARS          PIC 99.
               88  TERM-IS-OFFERED VALUE 1 THRU 35.
           05  YEARLY-RATE         PIC 99V99.
           05  MONTHLY-PAYMENT     PIC 9(8)V99 COMP-3.
