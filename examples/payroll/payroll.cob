       IDENTIFICATION DIVISION.
       PROGRAM-ID. PAYROLL.
      * Reads the week's time cards and lists each employee's pay.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT TIME-CARDS ASSIGN TO "time-cards.txt"
               ORGANIZATION IS LINE SEQUENTIAL
               FILE STATUS IS CARD-STATUS.

       DATA DIVISION.
       FILE SECTION.
       FD  TIME-CARDS.
       COPY "time-card.cpy".

       WORKING-STORAGE SECTION.
       01  CARD-STATUS             PIC XX.
           88  CARD-WAS-READ       VALUE "00".
           88  NO-MORE-CARDS       VALUE "10".
       01  OVERTIME-HOURS          PIC 99V9.
       01  PAY.
           05  GROSS-PAY           PIC 9(7)V99 COMP-3.
           05  TAX                 PIC 9(7)V99 COMP-3.
           05  NET-PAY             PIC 9(7)V99 COMP-3.
       01  TOTALS.
           05  GROSS-PAY           PIC 9(7)V99 COMP-3 VALUE 0.
           05  TAX                 PIC 9(7)V99 COMP-3 VALUE 0.
           05  NET-PAY             PIC 9(7)V99 COMP-3 VALUE 0.
       01  PAY-LINE.
           05  LINE-TITLE          PIC X(22).
           05  GROSS-PAY           PIC Z,ZZZ,ZZ9.99.
           05  TAX                 PIC Z,ZZZ,ZZ9.99.
           05  NET-PAY             PIC Z,ZZZ,ZZ9.99.

       PROCEDURE DIVISION.
       MAIN-LINE.
           OPEN INPUT TIME-CARDS
           IF CARD-STATUS NOT = "00"
               PERFORM STOP-ON-FILE-ERROR
           END-IF
           DISPLAY "Employee                     Gross         Tax         Net"
           PERFORM READ-CARD
           PERFORM UNTIL NO-MORE-CARDS
               PERFORM PAY-EMPLOYEE
               PERFORM READ-CARD
           END-PERFORM
           CLOSE TIME-CARDS
           MOVE "Total" TO LINE-TITLE
           MOVE CORRESPONDING TOTALS TO PAY-LINE
           DISPLAY PAY-LINE
           STOP RUN.

       READ-CARD.
           READ TIME-CARDS
           IF NOT CARD-WAS-READ AND NOT NO-MORE-CARDS
               PERFORM STOP-ON-FILE-ERROR
           END-IF.

      * Hours over 40 are paid at time and a half.
       PAY-EMPLOYEE.
           MOVE 0 TO OVERTIME-HOURS
           IF HOURS-WORKED > 40
               SUBTRACT 40 FROM HOURS-WORKED GIVING OVERTIME-HOURS
           END-IF
           COMPUTE GROSS-PAY OF PAY ROUNDED = HOURLY-RATE * (HOURS-WORKED + OVERTIME-HOURS * 0.5)
           CALL "WITHHOLD" USING GROSS-PAY OF PAY, TAX OF PAY
           SUBTRACT TAX OF PAY FROM GROSS-PAY OF PAY GIVING NET-PAY OF PAY
           ADD CORRESPONDING PAY TO TOTALS
           MOVE SPACES TO LINE-TITLE
           STRING EMPLOYEE-NUMBER " " DEPARTMENT DELIMITED BY SIZE INTO LINE-TITLE
           MOVE CORRESPONDING PAY TO PAY-LINE
           DISPLAY PAY-LINE.

       STOP-ON-FILE-ERROR.
           DISPLAY "Cannot read time-cards.txt: file status " CARD-STATUS
           MOVE 8 TO RETURN-CODE
           STOP RUN.
