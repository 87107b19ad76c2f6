       01  PRICE.
           05  MARK PIC X(3).
           05  AMOUNT PIC S99.
