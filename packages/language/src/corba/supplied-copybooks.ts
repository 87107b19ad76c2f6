/** The copybooks of the two CORBA mappings. Those of the procedural one are in the library CORBA. */
import { corbaClassNames } from './supplied-classes';
import { CORBA_PICTURES, wordOfType } from './vocabulary';

const SHARED_CONSTANTS = [
  'CORBA-TRUE IS B"1"',
  'CORBA-FALSE IS B"0"',
  'CORBA-COMPLETED-YES IS 0',
  'CORBA-COMPLETED-NO IS 1',
  'CORBA-COMPLETED-MAYBE IS 2',
];

const SHORT_NAMES: Readonly<Record<string, string | undefined>> = {
  USHORT: 'unsigned short',
  ULONG: 'unsigned long',
  LLONG: 'long long',
  ULLONG: 'unsigned long long',
  LDOUBLE: 'long double',
};

export function corbaCopybook(name: string, library: string | undefined): readonly string[] | undefined {
  switch (name) {
    case 'CORBA--REP':
      return corbaClassNames().map(className => `CLASS ${className}`);
    case 'CORBA--CONST':
      return [
        ...SHARED_CONSTANTS,
        'FJ-OM_ORBID IS "FJ_OM_ORBid"',
        'CORBA-BOA_OAID IS "CORBA_BOA_OAid"',
        'CORBA-OBJECTID_NAMESERVICE IS "NameService"',
        'CORBA-OBJECTID_IMPLEMENTAT-001 IS "ImplementationRepository"',
      ];
    case 'CORBA--COPY':
      return Object.entries(CORBA_PICTURES).map(([type, usage]) => `01 CORBA-${wordOfType(type)} TYPEDEF ${usage}.`);
    default:
      return library?.toUpperCase() === 'CORBA' ? proceduralCopybook(name) : undefined;
  }
}

/** Those of types have no level number, which the program writes before COPY. */
function proceduralCopybook(name: string): readonly string[] | undefined {
  switch (name) {
    case 'SYMBOL-CONST':
      return SHARED_CONSTANTS;
    case 'CONST':
      return [
        '01 FJ-OM-ORB-ID PIC X(12) VALUE "FJ_OM_ORBid".',
        '01 CORBA-BOA-OA-ID PIC X(15) VALUE "CORBA_BOA_OAid".',
        '01 CORBA-ORB-OBJECTID-NAMESERVICE PIC X(12) VALUE "NameService".',
      ];
    case 'ENVIRONMENT':
      return [
        'CORBA-ENVIRONMENT.',
        '10 MAJOR PIC 9(9) COMP-5.',
        '88 CORBA-NO-EXCEPTION VALUE 0. 88 CORBA-USER-EXCEPTION VALUE 1. 88 CORBA-SYSTEM-EXCEPTION VALUE 2.',
        '10 MINOR PIC 9(9) COMP-5.',
        '10 COMPLETED PIC 9(9) COMP-5.',
        '10 IDL-ID POINTER.',
        '10 IDL-VALUE POINTER.',
        '10 REASON POINTER.',
      ];
    case 'ORB':
    case 'BOA':
    case 'OBJECT':
    case 'STRING':
    case 'WSTRING':
    case 'ANY':
    case 'TYPECODE':
      return [`CORBA-${name} POINTER.`];
    default: {
      const type = SHORT_NAMES[name] ?? name.toLowerCase();
      return Object.hasOwn(CORBA_PICTURES, type) ? [`CORBA-${wordOfType(type)} ${CORBA_PICTURES[type]}.`] : undefined;
    }
  }
}
