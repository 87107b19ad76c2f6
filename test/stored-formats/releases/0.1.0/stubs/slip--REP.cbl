      *> Generated from IDL by COBOL Studio. Do not edit.
           CLASS SLIP--HELPER
