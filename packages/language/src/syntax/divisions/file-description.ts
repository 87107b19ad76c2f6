import type { Grammar } from '../engine/grammar';
import { Unexpected } from '../engine/mistakes';
import { choice, nodeRule, phraseRules, rule, type Unspanned } from '../engine/rule';
import { count, declaredValue } from '../expressions';
import { alphabetName, anyName, dataName, fileName, qualifiedName, readAnyWord, reportName } from '../names';
import { readClauses } from '../recovery';
import type * as tree from '../tree';
import { encodingClause, scopeClauses } from './data-entry';
import { commentary } from './file-control';

/** A description's own entry, before the records that follow it are known. */
export type Heading<T> = Omit<T, 'entries'>;

function readRecord($: Grammar): Unspanned<tree.RecordClause> {
  const varying = $.accept('IS? VARYING IN? SIZE?');
  const first = $.either(
    varying,
    () => $.following('FROM?', () => $.optional(count)),
    () => $.following('CONTAINS|IS?', count),
  );
  const second = $.after('TO', count);
  $.accept('CHARACTERS');
  const dependingOn = $.after('DEPENDING ON?', qualifiedName);
  if (varying || second) return { kind: 'record', varying, minimum: first, maximum: second, dependingOn };
  return { kind: 'record', varying, maximum: first, dependingOn };
}

function readLinage($: Grammar): Unspanned<tree.LinageClause> {
  const lines = $.following('IS?', count);
  const margins: { footing?: tree.Count; top?: tree.Count; bottom?: tree.Count } = {};
  $.accept('LINES');
  $.anyOrder({
    'WITH? FOOTING AT?': () => (margins.footing = $.parse(count)),
    'LINES? AT? TOP': () => (margins.top = $.parse(count)),
    'LINES? AT? BOTTOM': () => (margins.bottom = $.parse(count)),
  });
  return { kind: 'linage', lines, ...margins };
}

const recordingModes: Readonly<Record<string, 'F' | 'V' | 'U' | 'S' | undefined>> = {
  F: 'F',
  FIXED: 'F',
  V: 'V',
  VARIABLE: 'V',
  U: 'U',
  S: 'S',
};

function readRecordingMode($: Grammar): Unspanned<tree.FileClause> {
  $.expect('MODE? IS?');
  const mode = recordingModes[$.peek().text];
  $.action(() => {
    if (!mode) throw new Unexpected('F, V, U or S');
  });
  $.parse(anyName);
  return { kind: 'recording-mode', mode: mode ?? 'F' };
}

/** A further name in a list, rather than a clause that begins with a word that can be a name. */
const listedName = { ...dataName, gate: ($: Grammar) => $.atName() && !$.at('RECORDING|ENCODING') };

const label = rule(
  'a name',
  $ => ({ name: readAnyWord($, 'a name'), value: $.following('IS?', declaredValue) }),
  listedName.gate,
);

const fileClause = choice<tree.FileClause>(
  'a clause of a file description',
  phraseRules<tree.FileClause>({
    ...scopeClauses,
    ...encodingClause,
    BLOCK: $ => {
      $.following('CONTAINS?', count);
      $.after('TO', count);
      $.accept('RECORDS|CHARACTERS');
      return commentary('BLOCK CONTAINS');
    },
    RECORD: readRecord,
    LABEL: $ => {
      $.expect('RECORD|RECORDS IS|ARE?');
      $.select({ 'STANDARD|OMITTED': () => [] }, () => $.oneOrMore(listedName));
      return commentary('LABEL RECORDS');
    },
    VALUE: $ => ({ kind: 'value-of', labels: $.following('OF', () => $.oneOrMore(label)) }),
    DATA: $ => ({ kind: 'data-records', names: $.following('RECORD|RECORDS IS|ARE?', () => $.oneOrMore(listedName)) }),
    LINAGE: readLinage,
    RECORDING: readRecordingMode,
    'CODE-SET': $ => ({ kind: 'code-set', alphabet: $.following('IS?', alphabetName) }),
    'REPORT|REPORTS': $ => ({ kind: 'reports', names: $.following('IS|ARE?', () => $.oneOrMore(reportName)) }),
  }),
);

export const fileHeading = nodeRule<Heading<tree.FileDescription>>('FD or SD', $ => {
  const indicator = $.pick({ FD: 'FD', SD: 'SD' } as const);
  const name = $.parse(fileName);
  const clauses: tree.FileClause[] = [];
  readClauses($, fileClause, clauses);
  return { kind: 'file-description', indicator, name, clauses };
});
