       01  ACCOUNT.
           05  ACCOUNT-ID      PIC 9(9).
           05  HOLDER          PIC X(30).
           05  CITY            PIC X(20).
           05  STATE           PIC X.
           05  OPENED          PIC 9(8).
           05  BALANCE         PIC S9(11)V99 COMP-3.
           05  CREDIT-LIMIT    PIC S9(7)V99.
           05  VISITS          PIC S9(9) COMP.
           05  FILLER          PIC X(12).
