      * SEARCH on a text key, and INITIALIZE of a record with a table.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. LOOKUP.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  N           PIC 9(9) COMP.
       01  TOTAL       PIC 9(15) VALUE 0.
       01  PRODUCTS.
           05  PRODUCT OCCURS 500 INDEXED BY PX.
               10  PRODUCT-CODE PIC X(8).
               10  PRICE        PIC 9(4).
       01  INVOICE.
           05  ITEM OCCURS 40.
               10  AMOUNT       PIC S9(7)V99 COMP-3.
               10  DESCRIPTION  PIC X(20).
               10  SHOWN        PIC ZZ9.99.
       01  WANTED.
           05  WANTED-NUMBER    PIC 9(8).
       PROCEDURE DIVISION.
           PERFORM VARYING N FROM 1 BY 1 UNTIL N > 500
               MOVE N TO WANTED-NUMBER PRICE (N)
               MOVE WANTED TO PRODUCT-CODE (N)
           END-PERFORM
           PERFORM VARYING N FROM 1 BY 1 UNTIL N > 2000000
               INITIALIZE INVOICE
               COMPUTE WANTED-NUMBER = FUNCTION MOD (N 600)
               SET PX TO 1
               SEARCH PRODUCT WHEN PRODUCT-CODE (PX) = WANTED
                   ADD PRICE (PX) TO AMOUNT (7)
               END-SEARCH
               ADD AMOUNT (7) TO TOTAL
           END-PERFORM
           DISPLAY TOTAL
           STOP RUN.
