// SORT, MERGE, RELEASE and RETURN.
import type { Grammar } from '../engine/grammar';
import type { Phrases, Unspanned } from '../engine/rule';
import { keyPhrase, operand, reference } from '../expressions';
import { alphabetName, fileName, qualifiedName } from '../names';
import type { ReleaseStatement, ReturnStatement, SortStatement, SortStream } from '../tree';
import { atEnd, readHandlers } from './block';
import { procedureRange } from './perform';

function readStream($: Grammar, filesKeyword: string, procedureKeywords: string): SortStream | undefined {
  return $.select<SortStream | undefined>(
    {
      [filesKeyword]: () => ({ kind: 'files', files: $.oneOrMore(fileName) }),
      [procedureKeywords]: () => ({ kind: 'procedure', range: $.following('PROCEDURE IS?', procedureRange) }),
    },
    () => undefined,
  );
}

function readSort($: Grammar, kind: SortStatement['kind']): Unspanned<SortStatement> {
  return {
    kind,
    subject: $.parse(reference),
    keys: $.zeroOrMore(keyPhrase),
    duplicatesInOrder: $.accept('WITH? DUPLICATES IN? ORDER?'),
    collatingSequence: $.after('COLLATING? SEQUENCE IS?', alphabetName),
    input: readStream($, 'USING', 'INPUT'),
    output: readStream($, 'GIVING', 'OUTPUT'),
  };
}

export const sortStatements: Phrases<SortStatement | ReleaseStatement | ReturnStatement> = {
  SORT: $ => readSort($, 'sort'),

  MERGE: $ => readSort($, 'merge'),

  RELEASE: $ => ({ kind: 'release', record: $.parse(qualifiedName), from: $.after('FROM', operand) }),

  RETURN: $ => {
    const file = $.parse(fileName);
    $.accept('RECORD');
    return { kind: 'return', file, into: $.after('INTO', reference), atEnd: readHandlers($, atEnd, 'END-RETURN') };
  },
};
