      * Writes as many accounts as the command line says.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. MAKE-ACCOUNTS.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT ACCOUNTS ASSIGN TO "accounts.dat".
       DATA DIVISION.
       FILE SECTION.
       FD  ACCOUNTS.
       COPY ACCOUNT.
       WORKING-STORAGE SECTION.
       01  WANTED              PIC 9(9).
       01  N                   PIC 9(9) COMP-5.
       PROCEDURE DIVISION.
           ACCEPT WANTED FROM COMMAND-LINE
           OPEN OUTPUT ACCOUNTS
           PERFORM VARYING N FROM 1 BY 1 UNTIL N > WANTED
               MOVE SPACES TO ACCOUNT
               MOVE N TO ACCOUNT-ID VISITS
               IF FUNCTION MOD (N, 20) = 0
                   STRING "TRADING, LTD " ACCOUNT-ID
                       DELIMITED BY SIZE INTO HOLDER
               ELSE
                   STRING "CUSTOMER " ACCOUNT-ID
                       DELIMITED BY SIZE INTO HOLDER
               END-IF
               MOVE "YOKOHAMA" TO CITY
               MOVE "A" TO STATE
               MOVE 20240401 TO OPENED
               COMPUTE BALANCE = N * 13.37 - 500000
               COMPUTE CREDIT-LIMIT = 90000 - N * 0.25
               WRITE ACCOUNT
           END-PERFORM
           CLOSE ACCOUNTS
           STOP RUN.
