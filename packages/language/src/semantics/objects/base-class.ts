/** FJBASE, from which classes inherit the making and ending of objects. The runtime has its methods. */
import type { SourceFile } from '../../source/lines';

export const BASE_CLASS = 'FJBASE';

const prototype = (name: string, result?: string) =>
  result
    ? `METHOD-ID. ${name} PROTOTYPE. DATA DIVISION. LINKAGE SECTION. 01 RESULT OBJECT REFERENCE ${result}.
       PROCEDURE DIVISION RETURNING RESULT. END METHOD.`
    : `METHOD-ID. ${name} PROTOTYPE. END METHOD.`;

export const baseClassSource: SourceFile = {
  path: BASE_CLASS,
  text: `CLASS-ID. ${BASE_CLASS}.
    FACTORY. PROCEDURE DIVISION.
    ${prototype('NEW', 'SELF')}
    ${prototype('CREATE', 'SELF')}
    END FACTORY.
    OBJECT. PROCEDURE DIVISION.
    ${prototype('INIT')}
    ${prototype('GETCLASS', 'FACTORY OF SELF')}
    ${prototype('_FINALIZE')}
    END OBJECT.
    END CLASS ${BASE_CLASS}.`,
};
