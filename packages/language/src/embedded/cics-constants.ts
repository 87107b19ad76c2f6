/** `DFHRESP(NOTFND)` and `DFHVALUE(OPEN)`, which the CICS translator turns into numbers wherever they stand. */
import type { Diagnostics } from '../diagnostics';
import { words } from '../reserved-words/word-list';
import { tokenSpan, writtenEnds } from '../source/span';
import { deriveToken, type Token } from '../source/token';

/** Runs of conditions with consecutive numbers, by the first number of each. */
const RUNS: Readonly<Record<number, string>> = {
  0: `NORMAL ERROR RDATT WRBRK EOF EODS EOC INBFMH ENDINPT NONVAL NOSTART TERMIDERR FILENOTFOUND NOTFND DUPREC DUPKEY
      INVREQ IOERR NOSPACE NOTOPEN ENDFILE ILLOGIC LENGERR QZERO SIGNAL QBUSY ITEMERR PGMIDERR TRANSIDERR ENDDATA
      INVTSREQ EXPIRED RETPAGE RTEFAIL RTESOME TSIOERR MAPFAIL INVERRTERM INVMPSZ IGREQID OVERFLOW INVLDC NOSTG
      JIDERR QIDERR NOJBUFSP DSSTAT SELNERR FUNCERR UNEXPIN NOPASSBKRD NOPASSBKWR SEGIDERR SYSIDERR ISCINVREQ ENQBUSY
      ENVDEFERR IGREQCD SESSIONERR SYSBUSY SESSBUSY NOTALLOC CBIDERR INVEXITREQ INVPARTNSET INVPARTN PARTNFAIL`,
  12: 'DSIDERR',
  69: 'USERIDERR NOTAUTH VOLIDERR SUPPRESSED',
  80: 'NOSPOOL TERMERR ROLLEDBACK END DISABLED ALLOCERR STRELERR OPENERR SPOLBUSY SPOLERR NODEIDERR TASKIDERR TCIDERR',
  93: `DSNNOTFOUND LOADING MODELIDERR OUTDESCRERR PARTNERIDERR PROFILEIDERR NETNAMEIDERR LOCKED RECORDBUSY UOWNOTFOUND
       UOWLNOTFOUND LINKABEND CHANGED PROCESSBUSY ACTIVITYBUSY PROCESSERR ACTIVITYERR CONTAINERERR EVENTERR TOKENERR
       NOTFINISHED POOLERR TIMERERR SYMBOLERR TEMPLATERR NOTSUPERUSER CSDERR DUPRES RESUNAVAIL CHANNELERR CCSIDERR
       TIMEDOUT CODEPAGEERR INCOMPLETE APPNOTFOUND BUSY`,
};

const RESPONSES = new Map(
  Object.entries(RUNS).flatMap(([first, names]) => words(names).map((name, index) => [name, Number(first) + index])),
);

/** Stands for a value that is not known here. No such program is ever run. */
const UNKNOWN = 999;

export function withCicsConstants(tokens: readonly Token[], diagnostics: Diagnostics): Token[] {
  const output: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const first = tokens[index];
    const isKeyword = first.text === 'DFHRESP' || first.text === 'DFHVALUE';
    if (!isKeyword || tokens[index + 1]?.text !== '(' || tokens[index + 3]?.text !== ')') {
      output.push(first);
      continue;
    }
    const name = tokens[index + 2];
    const value = first.text === 'DFHRESP' ? RESPONSES.get(name.text) : UNKNOWN;
    if (value === undefined) {
      diagnostics.warning('unknown-condition', `${name.text} is not a known CICS condition.`, tokenSpan(name));
    }
    const text = String(value ?? UNKNOWN);
    index += 3;
    const place = writtenEnds({ first, last: tokens[index] });
    const { endLine, end } = place.last;
    output.push(deriveToken(place.first, { kind: 'number', image: text, text, endLine, end }));
  }
  return output;
}
