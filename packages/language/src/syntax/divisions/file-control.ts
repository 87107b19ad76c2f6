// The paragraphs of the INPUT-OUTPUT SECTION.
import { atNextEntry } from '../boundaries';
import type { Grammar } from '../engine/grammar';
import { nearestKeyword } from '../engine/mistakes';
import { choice, nodeRule, phraseRules, rule, type Unspanned } from '../engine/rule';
import { declaredValue, requiredReference } from '../expressions';
import { alphabetName, fileName, integer, qualifiedName, quotedText, readAnyWord } from '../names';
import { atEndOfEntry, readClauses, skipUnsupported } from '../recovery';
import type * as tree from '../tree';

export const sharingModes = { 'ALL OTHER?': 'ALL OTHER', 'NO OTHER?': 'NO OTHER', 'READ ONLY': 'READ ONLY' } as const;

const devices = new Set([
  ...['DISK', 'DISC', 'PRINTER', 'PRINT', 'PRINTER-1', 'KEYBOARD', 'DISPLAY', 'TAPE', 'RANDOM', 'INPUT', 'OUTPUT'],
  ...['INPUT-OUTPUT', 'CARD-READER', 'CARD-PUNCH', 'CASSETTE', 'MAGNETIC-TAPE'],
]);

const pathLiteral = nodeRule<tree.StringLiteral>('a file name', $ => ({
  kind: 'string-literal',
  category: 'alphanumeric',
  value: $.parse(quotedText),
}));

const assignTarget = choice<tree.StringLiteral | tree.Reference>(
  'a name or a quoted path',
  [pathLiteral, requiredReference],
  $ =>
    ($.peek().kind === 'string' ||
      ($.atName() && !atMisspeltClause($) && !$.at('SHARING|FORMAT|SELECTED|PROCESSING') && !$.at('IS', 1))) &&
    !atNextEntry($),
);

function atMisspeltClause($: Grammar): boolean {
  return nearestKeyword($.peek(), ['ORGANIZATION', 'ACCESS', 'RECORD', 'FILE', 'STATUS', 'SELECT']) !== undefined;
}

function readAssign($: Grammar): Unspanned<tree.AssignClause> {
  const binding = $.pickOptional({ 'TO? EXTERNAL': 'EXTERNAL', 'TO? DYNAMIC|USING|VARYING': 'DYNAMIC' } as const);
  $.accept('TO');
  $.accept('LINE ADVANCING FILE?');
  const device = $.when(devices.has($.peek().text), () => readAnyWord($, 'a device'));
  const isFrom = $.accept('FROM|USING');
  const targets = $.either(
    device !== undefined && !isFrom,
    () => $.zeroOrMore(assignTarget),
    () => $.oneOrMore(assignTarget),
  );
  return { kind: 'assign', binding: isFrom ? 'DYNAMIC' : binding, device, targets };
}

const organizations: Readonly<Record<string, tree.Organization>> = {
  'LINE SEQUENTIAL': 'LINE SEQUENTIAL',
  'RECORD? BINARY? SEQUENTIAL': 'SEQUENTIAL',
  RELATIVE: 'RELATIVE',
  INDEXED: 'INDEXED',
};

function readRecordKey($: Grammar, alternate: boolean): Unspanned<tree.SelectClause> {
  const key = $.following('KEY? IS?', qualifiedName);
  const parts = $.after('=|SOURCE IS?', () => $.oneOrMore(furtherItem)) ?? [];
  const furtherItems = $.zeroOrMore(furtherKeyItem);
  $.accept('WITH? NO DUPLICATES');
  const duplicates = $.accept('WITH? DUPLICATES');
  return {
    kind: 'record-key',
    alternate,
    key,
    parts,
    furtherItems,
    duplicates,
    suppressWhen: $.after('SUPPRESS WHEN?', declaredValue),
  };
}

function readLockMode($: Grammar): Unspanned<tree.LockModeClause> {
  $.expect('MODE? IS?');
  const mode = $.pick({ AUTOMATIC: 'AUTOMATIC', MANUAL: 'MANUAL', EXCLUSIVE: 'EXCLUSIVE' } as const);
  const multipleRecords = $.pickOptional({
    'WITH? LOCK ON MULTIPLE RECORD|RECORDS': true,
    'WITH? LOCK ON RECORD|RECORDS': false,
  });
  $.accept('WITH? ROLLBACK');
  return { kind: 'lock-mode', mode, multipleRecords: multipleRecords ?? false };
}

export function commentary(clause: string): Unspanned<tree.CommentaryClause> {
  return { kind: 'commentary', clause };
}

const organizationAlone = nodeRule<tree.SelectClause>(
  'an organization',
  $ => ({ kind: 'organization', organization: $.pick(organizations) }),
  $ =>
    $.at('LINE|SEQUENTIAL|INDEXED|BINARY') ||
    $.at('RECORD BINARY|SEQUENTIAL') ||
    ($.at('RELATIVE') && !$.at('KEY|IS', 1) && !$.atName(1)),
);

const selectClause = choice<tree.SelectClause>('a clause of SELECT', [
  organizationAlone,
  ...phraseRules<tree.SelectClause>({
    ASSIGN: readAssign,
    'ORGANIZATION|ORGANISATION': $ => ({
      kind: 'organization',
      organization: $.following('IS?', () => $.pick(organizations)),
    }),
    ACCESS: $ => ({
      kind: 'access',
      mode: $.following('MODE? IS?', () =>
        $.pick({ SEQUENTIAL: 'SEQUENTIAL', RANDOM: 'RANDOM', DYNAMIC: 'DYNAMIC' } as const),
      ),
    }),
    RELATIVE: $ => ({ kind: 'relative-key', key: $.following('KEY? IS?', qualifiedName) }),
    'RECORD DELIMITER': $ => {
      $.following('IS?', () => readAnyWord($, 'STANDARD-1 or a name'));
      return commentary('RECORD DELIMITER');
    },
    RECORD: $ => readRecordKey($, false),
    'ALTERNATE RECORD?': $ => readRecordKey($, true),
    'FILE|SORT? STATUS': $ => ({
      kind: 'file-status',
      item: $.following('IS?', qualifiedName),
      secondary: $.optional(furtherItem),
    }),
    LOCK: readLockMode,
    SHARING: $ => ({ kind: 'sharing', sharing: $.following('WITH?', () => $.pick(sharingModes)) }),
    'COLLATING? SEQUENCE': $ => ({ kind: 'collating-sequence', alphabet: $.following('IS?', alphabetName) }),
    RESERVE: $ => {
      $.select({ NO: () => 0 }, () => $.parse(integer));
      $.expect('ALTERNATE? AREA|AREAS?');
      return commentary('RESERVE');
    },
    PADDING: $ => {
      $.following('CHARACTER? IS?', declaredValue);
      return commentary('PADDING CHARACTER');
    },
    PASSWORD: $ => {
      $.following('IS?', qualifiedName);
      return commentary('PASSWORD');
    },
    'FORMAT|GROUP': $ => skipUnsupported($, `a file with form descriptors (${$.previous.text} clause)`),
    'SYMBOLIC|DESTINATION': $ => skipUnsupported($, 'a presentation file (SYMBOLIC DESTINATION clause)'),
    'SELECTED FUNCTION': $ => skipUnsupported($, 'a presentation file (SELECTED FUNCTION clause)'),
    'PROCESSING MODE': $ => skipUnsupported($, 'a presentation file (PROCESSING MODE clause)'),
  }),
]);

/** A further name in a clause, rather than the first word of the next clause. */
const furtherItem = {
  ...qualifiedName,
  gate: ($: Grammar) =>
    $.atName() && !$.at('SHARING|PASSWORD|FORMAT|ORGANISATION|SELECTED|PROCESSING') && !atNextEntry($),
};

const furtherKeyItem = { ...qualifiedName, gate: ($: Grammar) => furtherItem.gate($) && !atMisspeltClause($) };

export const selectEntry = nodeRule<tree.SelectEntry>('SELECT', $ => {
  $.expect('SELECT');
  const optional = $.pickOptional({ OPTIONAL: true, 'NOT OPTIONAL': false }) ?? false;
  const name = $.parse(fileName);
  const clauses: tree.SelectClause[] = [];
  readClauses($, selectClause, clauses);
  return { kind: 'select', name, optional, clauses };
});

const listedFile = { ...fileName, gate: ($: Grammar) => $.atName() && !$.at('APPLY') && !atNextEntry($) };

const tapeFile = rule('a file name', $ => [$.parse(fileName), $.after('POSITION', integer)], listedFile.gate);

/** Passes over a clause that only tunes a device or restarts a job. */
function skipTuning($: Grammar, clause: string): Unspanned<tree.CommentaryClause> {
  $.action(() => {
    while (!atEndOfEntry($) && !$.at('SAME|RERUN|APPLY|MULTIPLE')) $.skip();
  });
  return commentary(clause);
}

export const ioControlClause = choice<tree.IoControlClause>(
  'a clause of I-O-CONTROL',
  phraseRules<tree.IoControlClause>({
    SAME: $ => {
      const area = $.pickOptional({ RECORD: 'RECORD', 'SORT|SORT-MERGE': 'SORT' } as const) ?? 'FILE';
      return { kind: 'same-area', area, files: $.following('AREA? FOR?', () => $.oneOrMore(listedFile)) };
    },
    MULTIPLE: $ => {
      $.following('FILE TAPE? CONTAINS?', () => $.oneOrMore(tapeFile));
      return commentary('MULTIPLE FILE TAPE');
    },
    RERUN: $ => skipTuning($, 'RERUN'),
    APPLY: $ => skipTuning($, 'APPLY'),
  }),
);
