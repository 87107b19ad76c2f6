      *> Generated from IDL by COBOL Studio. Do not edit.
       01 SLIP TYPEDEF.
           10 WHO PIC X(8).
           10 AMOUNT PIC S9(5)V9(2) PACKED-DECIMAL.
