       01  GREETING.
           05  GREETING-NAME PIC X(20).
           05  GREETING-TEXT PIC X(40).
