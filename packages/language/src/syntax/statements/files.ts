// The statements that open, close, read and write files.
import { atRelationalOperator, relationalOperator } from '../conditions';
import { sharingModes } from '../divisions/file-control';
import type { Grammar } from '../engine/grammar';
import { nodeRule, type Phrases, rule, type Unspanned } from '../engine/rule';
import { operand, reference } from '../expressions';
import { fileName, qualifiedName } from '../names';
import type * as tree from '../tree';
import { atEnd, endOfPage, invalidKey, readHandlers, readOutcomes } from './block';

export const openModes = { INPUT: 'INPUT', OUTPUT: 'OUTPUT', 'I-O': 'I-O', EXTEND: 'EXTEND' } as const;

const recordLocks: Readonly<Record<string, tree.RecordLock>> = {
  'WITH? KEPT? LOCK': 'LOCK',
  'WITH? NO LOCK': 'NO LOCK',
  'WITH? IGNORE|IGNORING LOCK': 'IGNORE LOCK',
  'WITH? WAIT': 'WAIT',
};

const openedFile = nodeRule<Omit<tree.OpenedFile, 'mode'>>(
  'a file name',
  $ => ({
    file: $.parse(fileName),
    option: $.pickOptional({ REVERSED: 'REVERSED', 'WITH? NO REWIND': 'NO REWIND', 'WITH? LOCK': 'LOCK' } as const),
  }),
  fileName.gate,
);

const openPhrase = rule('INPUT, OUTPUT, I-O or EXTEND', ($): tree.OpenedFile[] => {
  const mode = $.pick(openModes);
  const sharing = $.after('SHARING WITH?', () => $.pick(sharingModes));
  return $.oneOrMore(openedFile).map(file => ({ ...file, mode, sharing }));
});

const closedFile = nodeRule<tree.ClosedFile>(
  'a file name',
  $ => ({
    file: $.parse(fileName),
    reel: $.accept('REEL|UNIT'),
    option: $.pickOptional({
      'FOR? REMOVAL': 'REMOVAL',
      'WITH? NO REWIND': 'NO REWIND',
      'WITH? LOCK': 'LOCK',
    } as const),
  }),
  fileName.gate,
);

const advancing = nodeRule<tree.Advancing>('BEFORE or AFTER', $ => {
  const when = $.pick({ 'BEFORE ADVANCING?': 'BEFORE', 'AFTER ADVANCING?': 'AFTER' } as const);
  const by = $.select<tree.Advancing['by']>({ PAGE: () => 'PAGE' }, () => $.parse(operand));
  $.accept('LINE|LINES');
  return { when, by };
});

const keyItem = {
  ...qualifiedName,
  gate: ($: Grammar) => qualifiedName.gate?.($) === true && !$.at('KEPT|IGNORE|IGNORING|WAIT'),
};

function readFurtherKeyItems($: Grammar, hasKey: boolean): tree.QualifiedName[] | undefined {
  const items = $.when(hasKey, () => $.zeroOrMore(keyItem));
  return items?.length ? items : undefined;
}

function readStart($: Grammar): Unspanned<tree.StartStatement> {
  const file = $.parse(fileName);
  const position = $.pickOptional({ 'FIRST RECORD?': 'FIRST', 'LAST RECORD?': 'LAST' } as const);
  const key = $.after('KEY', () => ({
    operator: $.either(
      atRelationalOperator($),
      () => $.parse(relationalOperator),
      () => $.following('IS?', () => '=' as const),
    ),
    name: $.parse(qualifiedName),
  }));
  const furtherKeyItems = readFurtherKeyItems($, key !== undefined);
  return { kind: 'start', file, position, key, furtherKeyItems, invalidKey: readHandlers($, invalidKey, 'END-START') };
}

function readRead($: Grammar): Unspanned<tree.ReadStatement> {
  const file = $.parse(fileName);
  const direction = $.when(!$.at('NEXT SENTENCE'), () =>
    $.pickOptional({ NEXT: 'NEXT', PREVIOUS: 'PREVIOUS' } as const),
  );
  $.accept('RECORD');
  const earlyLock = $.pickOptional(recordLocks);
  const into = $.after('INTO', reference);
  const lock = $.pickOptional(recordLocks) ?? earlyLock;
  const key = $.after('KEY IS?', qualifiedName);
  const furtherKeyItems = readFurtherKeyItems($, key !== undefined);
  const lateLock = $.pickOptional(recordLocks);
  const [end, invalid] = readOutcomes($, [atEnd, invalidKey], 'END-READ');
  return {
    kind: 'read',
    file,
    direction,
    into,
    lock: lock ?? lateLock,
    key,
    furtherKeyItems,
    atEnd: end,
    invalidKey: invalid,
  };
}

export const fileStatements: Phrases<tree.InputOutputStatement> = {
  OPEN: $ => ({ kind: 'open', files: $.oneOrMore(openPhrase).flat() }),

  CLOSE: $ => ({ kind: 'close', files: $.oneOrMore(closedFile) }),

  READ: readRead,

  WRITE: $ => {
    const record = $.parse(qualifiedName);
    const from = $.after('FROM', operand);
    const movement = $.optional(advancing);
    const lock = $.pickOptional(recordLocks);
    const [page, invalid] = readOutcomes($, [endOfPage, invalidKey], 'END-WRITE');
    return { kind: 'write', record, from, advancing: movement, lock, endOfPage: page, invalidKey: invalid };
  },

  REWRITE: $ => ({
    kind: 'rewrite',
    record: $.parse(qualifiedName),
    from: $.after('FROM', operand),
    lock: $.pickOptional(recordLocks),
    invalidKey: readHandlers($, invalidKey, 'END-REWRITE'),
  }),

  DELETE: $ =>
    $.select<Unspanned<tree.InputOutputStatement>>(
      {
        FILE: () => {
          const files = $.oneOrMore(fileName);
          $.accept('END-DELETE');
          return { kind: 'delete-file', files };
        },
      },
      () => {
        const file = $.parse(fileName);
        $.accept('RECORD');
        return { kind: 'delete', file, invalidKey: readHandlers($, invalidKey, 'END-DELETE') };
      },
    ),

  START: readStart,

  UNLOCK: $ => {
    const file = $.parse(fileName);
    $.accept('ALL? RECORD|RECORDS');
    return { kind: 'unlock', file };
  },

  COMMIT: () => ({ kind: 'commit' }),

  ROLLBACK: () => ({ kind: 'rollback' }),
};
