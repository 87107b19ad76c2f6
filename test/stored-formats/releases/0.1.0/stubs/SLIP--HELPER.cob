      *> Generated from IDL by COBOL Studio. Do not edit.
       @OPTIONS BINARY(WORD,MLBON)
      *> Describes SLIP, and puts it into and takes it out of an any.
       CLASS-ID. SLIP--HELPER INHERITS FJBASE.
       ENVIRONMENT DIVISION.
       CONFIGURATION SECTION.
       REPOSITORY.
           CLASS FJBASE
           CLASS CORBA-ANY
           .
       FACTORY.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 NEEDED-CLASS OBJECT REFERENCE.
       01 IDL-DESCRIPTION.
           02 PIC X(56) VALUE
           '{"version":1,"type":{"kind":"struct","id":"IDL:Slip:1.0"'.
           02 PIC X(56) VALUE
           ',"name":"Slip","members":[{"name":"who","type":{"kind":"'.
           02 PIC X(56) VALUE
           'string","bound":8}},{"name":"amount","type":{"kind":"fix'.
           02 PIC X(29) VALUE 'ed","digits":7,"scale":2}}]}}'.
       PROCEDURE DIVISION.

       METHOD-ID. DESCRIBE.
      *> For the runtime, which makes objects of the classes that are
      *> named here.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       PROCEDURE DIVISION.
           CALL "CORBA--DESCRIBE" USING IDL-DESCRIPTION
           EXIT METHOD.
       END METHOD.

       METHOD-ID. REPOSITORY-ID.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       LINKAGE SECTION.
       01 RETURN-VALUE PIC X ANY LENGTH.
       PROCEDURE DIVISION RETURNING RETURN-VALUE.
           MOVE "IDL:Slip:1.0" TO RETURN-VALUE
           EXIT METHOD.
       END METHOD.

       METHOD-ID. INSERT-VALUE.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       LINKAGE SECTION.
       01 ANY-VALUE OBJECT REFERENCE CORBA-ANY.
       01 GIVEN-VALUE.
           10 WHO PIC X(8).
           10 AMOUNT PIC S9(5)V9(2) PACKED-DECIMAL.
       PROCEDURE DIVISION USING ANY-VALUE GIVEN-VALUE.
           CALL "CORBA--INSERT" USING "SLIP" ANY-VALUE GIVEN-VALUE
           EXIT METHOD.
       END METHOD.

       METHOD-ID. EXTRACT-VALUE.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       LINKAGE SECTION.
       01 ANY-VALUE OBJECT REFERENCE CORBA-ANY.
       01 RETURN-VALUE.
           10 WHO PIC X(8).
           10 AMOUNT PIC S9(5)V9(2) PACKED-DECIMAL.
       PROCEDURE DIVISION USING ANY-VALUE RETURNING RETURN-VALUE.
           CALL "CORBA--EXTRACT" USING "SLIP" ANY-VALUE RETURN-VALUE
           EXIT METHOD.
       END METHOD.
       END FACTORY.
       END CLASS SLIP--HELPER.
