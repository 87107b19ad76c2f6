       IDENTIFICATION DIVISION.
       PROGRAM-ID. PRICE-ORDER.
      * An ordinary subprogram: nothing in it knows of HTTP or JSON.
      * Its return code is 0 for an invoice, and 4 for an order that it refuses.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  TAX-RATE                PIC V999 VALUE .075.
       01  UNIT-PRICE              PIC 9(4)V99.
       01  LINE-NUMBER             PIC 99.
       LINKAGE SECTION.
       COPY "order.cpy".

       PROCEDURE DIVISION USING SALES-ORDER INVOICE.
       MAKE-INVOICE.
           INITIALIZE INVOICE
           PERFORM ADD-LINE VARYING LINE-NUMBER FROM 1 BY 1
               UNTIL LINE-NUMBER > LINE-COUNT OR REFUSAL NOT = SPACES
           IF REFUSAL = SPACES
               COMPUTE TAX ROUNDED = GOODS * TAX-RATE
               ADD GOODS TAX GIVING AMOUNT-DUE
               MOVE 0 TO RETURN-CODE
           ELSE
               MOVE 0 TO GOODS
               MOVE 4 TO RETURN-CODE
           END-IF
           GOBACK.

       ADD-LINE.
           EVALUATE PART-NUMBER (LINE-NUMBER)
               WHEN 1001
                   MOVE 0.10 TO UNIT-PRICE
               WHEN 1002
                   MOVE 19.99 TO UNIT-PRICE
               WHEN OTHER
                   MOVE 0 TO UNIT-PRICE
                   STRING "There is no part " PART-NUMBER (LINE-NUMBER)
                       DELIMITED BY SIZE INTO REFUSAL
           END-EVALUATE
           COMPUTE GOODS = GOODS + UNIT-PRICE * QUANTITY (LINE-NUMBER).
