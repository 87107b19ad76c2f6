      * One line of time-cards.txt.
       01  TIME-CARD.
           05  EMPLOYEE-NUMBER     PIC X(5).
           05  FILLER              PIC X.
           05  DEPARTMENT          PIC X(12).
           05  HOURS-WORKED        PIC 99V9.
           05  FILLER              PIC X.
           05  HOURLY-RATE         PIC 999V99.
