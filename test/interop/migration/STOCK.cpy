000100 01  STOCK-RECORD.                                                STOCK001
000200     05  DEPOT        PIC X(2).                                   STOCK002
000300     05  QUANTITY     PIC S9(3).                                  STOCK003
000400     05  PART         PIC X(4).                                   STOCK004
000500     05  WEIGHT       PIC X(2) COMP-X.                            STOCK005
000600     05  SHELF        PIC 9(3) COMP-X.                            STOCK006
