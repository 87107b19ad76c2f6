       IDENTIFICATION DIVISION.
       PROGRAM-ID. BILLING.
      * An invoice with Japanese names. Consumption tax is worked out
      * once for each rate, and fractions of a yen are dropped.
      * 消費税は税率ごとに一度だけ計算し、端数は切り捨てる。
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  明細の値.
           05  FILLER              PIC X(10) VALUE "0030248008".
           05  FILLER              PIC X(10) VALUE "0120013808".
           05  FILLER              PIC X(10) VALUE "0050049810".
           05  FILLER              PIC X(10) VALUE "0011280010".
       01  明細表 REDEFINES 明細の値.
           05  明細 OCCURS 4 TIMES INDEXED BY 行.
               10  数量            PIC 999.
               10  単価            PIC 9(5).
               10  明細税率        PIC 99.
       01  税率                    PIC 99.
       01  小計                    PIC 9(9) COMP-3.
       01  消費税                  PIC 9(9) COMP-3.
       01  請求額                  PIC 9(9) COMP-3 VALUE 0.
       01  表示税率                PIC Z9.
       01  表示金額                PIC ZZZ,ZZZ,ZZ9.

       PROCEDURE DIVISION.
       主処理.
           MOVE 8 TO 税率
           PERFORM 税率別集計
           MOVE 10 TO 税率
           PERFORM 税率別集計
           MOVE 請求額 TO 表示金額
           DISPLAY "ご請求額" 表示金額 "円"
           STOP RUN.

       税率別集計.
           MOVE 0 TO 小計
           PERFORM VARYING 行 FROM 1 BY 1 UNTIL 行 > 4
               IF 明細税率 (行) = 税率
                   COMPUTE 小計 = 小計 + 数量 (行) * 単価 (行)
               END-IF
           END-PERFORM
           COMPUTE 消費税 = 小計 * 税率 / 100
           ADD 小計 消費税 TO 請求額
           MOVE 税率 TO 表示税率
           MOVE 小計 TO 表示金額
           DISPLAY 表示税率 "%対象 " 表示金額 "円"
           MOVE 消費税 TO 表示金額
           DISPLAY "  消費税" 表示金額 "円".
