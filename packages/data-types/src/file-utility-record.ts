/** COBF-INF, the argument of the `COB_FILE_` subroutines. Its copybook and its reader both follow this table. */

export interface UtilityField {
  /** The length of its text. A field without one is a COMP-5 number of four bytes. */
  readonly size?: number;
  readonly occurs?: number;
  /** Each condition-name is the field's name, or else `stem`, and then one of these. */
  readonly values?: Readonly<Record<string, string | number>>;
  readonly stem?: string;
}

export const FILE_UTILITY_RECORD = {
  'INPUT-FILENAME': { size: 1024 },
  'INPUT-ATTR': { size: 1 },
  'INPUT-RECFM': { size: 1 },
  'INPUT-RECLEN': {},
  'OUTPUT-FILENAME': { size: 1024 },
  'OUTPUT-ATTR': { size: 1 },
  'OUTPUT-RECFM': { size: 1 },
  'OUTPUT-RECLEN': {},
  'OUTPUT-KEYNUM': {},
  'OUTPUT-USE-EXTKEY': { size: 1 },
  'OUTPUT-OFFSET': { occurs: 254 },
  'OUTPUT-KEYLEN': { occurs: 254 },
  'OUTPUT-KEYCONT': { size: 1, occurs: 254 },
  'OUTPUT-KEYDUP': { size: 1, occurs: 254 },
  'OUTPUT-EXT-KEY-TYPE': { occurs: 254, stem: 'EXT-KEY-TYPE', values: { PICX: 1, PICN: 2, PICN32: 3 } },
  'LOAD-COND': { size: 1 },
  'CONVERT-COND': { size: 1 },
  'CONVERT-NUM': {},
  'CONVERT-TYPE': {
    size: 1,
    occurs: 256,
    values: {
      ALLCHAR: '1',
      ALLTXTBIN: '2',
      CHAR: '3',
      TXTBIN: '4',
      KANJI: '5',
      ALLUCS2: '6',
      ALLUTF8: '7',
      UCS2: '8',
      UTF8: '9',
      ALLUTF32: 'A',
      UTF32: 'B',
    },
  },
  'CONVERT-LEN': { occurs: 256 },
  'SORT-KEYNUM': {},
  'SORT-OFFSET': { occurs: 64 },
  'SORT-KEYLEN': { occurs: 64 },
  'SORT-KEYATTR': {
    occurs: 64,
    values: {
      PIC1: 1,
      PIC1B: 2,
      PICX: 3,
      PICN: 4,
      PIC9: 5,
      PICS9: 6,
      PICS9L: 8,
      PICS9T: 10,
      PICS9LS: 12,
      PICS9TS: 14,
      PIC9PD: 15,
      PICS9PD: 16,
      PIC9B: 17,
      PICS9B: 18,
      PIC9C5: 19,
      PICS9C5: 20,
      PICC1: 21,
      PICC2: 22,
    },
  },
  'SORT-KEYSEQ': { size: 1, occurs: 64 },
  MESSAGE: { size: 512 },
} as const satisfies Record<string, UtilityField>;
