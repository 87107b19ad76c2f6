       IDENTIFICATION DIVISION.
       PROGRAM-ID. ORDER-SERVICE.
      * Prices an order with a subprogram that is also a web service.
      * "cobstudio serve ." in this folder offers PRICE-ORDER over HTTP,
      * and order.json is a request for it. This program calls it directly.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY "order.cpy".
       01  SHOWN-AMOUNT            PIC ZZZ,ZZZ,ZZ9.99.

       PROCEDURE DIVISION.
       PRICE-ONE-ORDER.
           MOVE "Workshop" TO CUSTOMER
           MOVE 2 TO LINE-COUNT
           MOVE 1001 TO PART-NUMBER (1)
           MOVE 3 TO QUANTITY (1)
           MOVE 1002 TO PART-NUMBER (2)
           MOVE 10 TO QUANTITY (2)
           CALL "PRICE-ORDER" USING SALES-ORDER INVOICE
           MOVE AMOUNT-DUE TO SHOWN-AMOUNT
           DISPLAY "Amount due: " SHOWN-AMOUNT
           STOP RUN.
