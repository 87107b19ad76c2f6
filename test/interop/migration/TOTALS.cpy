       01  :P:-COUNT        PIC X(3) COMP-X VALUE 0.
