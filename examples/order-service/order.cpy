       01  SALES-ORDER.
           05  CUSTOMER            PIC X(20).
           05  LINE-COUNT          PIC 99.
           05  ORDER-LINE          OCCURS 1 TO 20 DEPENDING ON LINE-COUNT.
               10  PART-NUMBER     PIC 9(4).
               10  QUANTITY        PIC 9(3).
       01  INVOICE.
           05  GOODS               PIC 9(9)V99 COMP-3.
           05  TAX                 PIC 9(9)V99 COMP-3.
           05  AMOUNT-DUE          PIC 9(9)V99 COMP-3.
           05  REFUSAL             PIC X(40).
