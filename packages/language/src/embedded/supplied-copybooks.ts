/**
 * The records that SQL, CORBA, the file utility, CICS and DL/I give a program. Each serves only where the user has no
 * copybook of its name.
 */
import { corbaCopybook } from '../corba/supplied-copybooks';
import { words } from '../reserved-words/word-list';
import type { SourceFile } from '../source/lines';
import { fileUtilityCopybook } from './file-utility-copybook';

const FOLDER = '<supplied>/';

const numbered = (stem: string, count: number) => Array.from({ length: count }, (_, index) => `${stem}${index + 1}`);
const fields = (names: readonly string[], description: string) => names.map(name => `05 ${name} ${description}.`);
const HALFWORD = 'PIC S9(4) COMP-5';
const FULLWORD = 'PIC S9(9) COMP-5';

/** Keys and attributes have no VALUE here: a program that uses them is checked, and never run. */
const ENTRIES: Readonly<Record<string, readonly string[] | undefined>> = {
  'COBF-INF': fileUtilityCopybook(),
  SQLCA: [
    '01 SQLCA.',
    '05 SQLCAID PIC X(8).',
    ...fields(['SQLCABC', 'SQLCODE'], FULLWORD),
    `05 SQLERRM. 49 SQLERRML ${HALFWORD}. 49 SQLERRMC PIC X(70).`,
    '05 SQLERRP PIC X(8).',
    `05 SQLERRD ${FULLWORD} OCCURS 6.`,
    '05 SQLWARN.',
    ...[...'0123456789A'].map(suffix => `10 SQLWARN${suffix} PIC X.`),
    '05 SQLSTATE PIC X(5).',
  ],
  SQLDA: [
    '01 SQLDA.',
    '05 SQLDAID PIC X(8).',
    `05 SQLDABC ${FULLWORD}.`,
    ...fields(['SQLN', 'SQLD'], HALFWORD),
    '05 SQLVAR OCCURS 0 TO 750 DEPENDING ON SQLN.',
    `10 SQLTYPE ${HALFWORD}. 10 SQLLEN ${HALFWORD}.`,
    '10 SQLDATA USAGE POINTER. 10 SQLIND USAGE POINTER.',
    `10 SQLNAME. 49 SQLNAMEL ${HALFWORD}. 49 SQLNAMEC PIC X(30).`,
  ],
  DFHEIBLK: [
    '01 DFHEIBLK.',
    ...fields(['EIBTIME', 'EIBDATE'], 'PIC S9(7) COMP-3'),
    '05 EIBTRNID PIC X(4). 05 EIBTASKN PIC S9(7) COMP-3. 05 EIBTRMID PIC X(4).',
    ...fields(['DFHEIGDI', 'EIBCPOSN', 'EIBCALEN'], 'PIC S9(4) COMP'),
    '05 EIBAID PIC X. 05 EIBFN PIC X(2). 05 EIBRCODE PIC X(6).',
    ...fields(['EIBDS', 'EIBREQID', 'EIBRSRCE'], 'PIC X(8)'),
    ...fields(words('EIBSYNC EIBFREE EIBRECV EIBSEND EIBATT EIBEOC EIBFMH EIBCOMPL EIBSIG EIBCONF EIBERR'), 'PIC X'),
    '05 EIBERRCD PIC X(4). 05 EIBSYNRB PIC X. 05 EIBNODAT PIC X.',
    ...fields(['EIBRESP', 'EIBRESP2'], 'PIC S9(8) COMP'),
    '05 EIBRLDBK PIC X.',
  ],
  DFHCOMMAREA: ['01 DFHCOMMAREA PIC X.'],
  DFHAID: [
    '01 DFHAID.',
    ...fields(words('DFHNULL DFHENTER DFHCLEAR DFHCLRP DFHPEN DFHOPID DFHMSRE DFHSTRF DFHTRIG'), 'PIC X'),
    ...fields([...numbered('DFHPA', 3), ...numbered('DFHPF', 24)], 'PIC X'),
  ],
  DFHBMSCA: [
    '01 DFHBMSCA.',
    ...fields(
      words(`
        DFHBMPEM DFHBMPNL DFHBMPFF DFHBMPCR DFHBMASK DFHBMUNP DFHBMUNN DFHBMPRO DFHBMBRY DFHBMDAR DFHBMFSE DFHBMPRF
        DFHBMASF DFHBMASB DFHBMEOF DFHBMCUR DFHBMEC DFHBMDET DFHBMPSO DFHBMPSI DFHSA DFHCOLOR DFHPS DFHHLT DFH3270
        DFHVAL DFHOUTLN DFHBKTRN DFHALL DFHERROR DFHDFT DFHDFCOL DFHBLUE DFHRED DFHPINK DFHGREEN DFHTURQ DFHYELLO
        DFHNEUTR DFHBASE DFHDFHI DFHBLINK DFHREVRS DFHUNDLN DFHMFIL DFHMENT DFHMFE DFHMT DFHMFT DFHMET DFHMFET
        DFHUNNOD DFHUNIMD DFHUNNUM DFHUNNUB DFHUNINT DFHUNNON DFHPROTI DFHPROTN DFHDFFR DFHUNDER DFHRIGHT DFHOVER
        DFHLEFT DFHBOX DFHSOSI DFHTRANS DFHOPAQ
      `),
      'PIC X',
    ),
    '05 DFHBMFLG PIC X.',
    '88 DFHERASE VALUE X"80" X"82".',
    '88 DFHCURSR VALUE X"02" X"82".',
  ],
  DLZDIB: [
    '01 DLZDIB.',
    '05 DIBVER PIC X(2). 05 DIBSTAT PIC X(2). 05 DIBSEGM PIC X(8). 05 FILLER PIC X(2).',
    '05 DIBSEGLV PIC X(2). 05 DIBKFBL PIC S9(4) COMP.',
    ...fields(['DIBDBDNM', 'DIBDBORG'], 'PIC X(8)'),
  ],
};

/** Its text is in the FREE format. */
export function suppliedCopybook(name: string, library?: string): SourceFile | undefined {
  const entries = ENTRIES[name.toUpperCase()] ?? corbaCopybook(name.toUpperCase(), library);
  return entries && { path: FOLDER + name.toUpperCase(), text: entries.join('\n') };
}

/** The records of CICS and DL/I serve only to check a program. */
export function canRunWith(name: string): boolean {
  return !/^(DFH|DLZ)/i.test(name);
}

/** Whether a path is that of a supplied copybook, which is no file. */
export function isSupplied(path: string): boolean {
  return path.startsWith(FOLDER);
}
