import type { Grammar } from '../engine/grammar';
import { choice, phraseRules, type Phrases } from '../engine/rule';
import { readExecBlock } from '../exec-block';
import type { Statement } from '../tree';
import { acceptDisplayStatements } from './accept-display';
import { arithmeticStatements } from './arithmetic';
import { callStatements } from './call';
import { communicationStatements } from './communication';
import { evaluateStatement } from './evaluate';
import { fileStatements } from './files';
import { ifStatement } from './if';
import { initializeStatement } from './initialize';
import { inspectStatement } from './inspect';
import { objectStatements } from './invoke';
import { moveStatement } from './move';
import { performStatement } from './perform';
import { reportStatements } from './report-writer';
import { searchStatement } from './search';
import { setStatements } from './set';
import { sortStatements } from './sort';
import { stringStatements } from './string';
import { transferStatements } from './transfer';

const unsupportedStatements: Phrases<Statement> = {
  'ENTER|EXHIBIT|TRANSFORM': $ => $.unsupported($.previous.text),
  'READY|RESET': $ => unsupportedPair($, 'TRACE'),
  'JSON|XML': $ => unsupportedPair($, 'GENERATE|PARSE'),
};

function unsupportedPair($: Grammar, secondWord: string): never {
  $.expect(secondWord);
  return $.unsupported(`${$.peek(-2).text} ${$.previous.text}`);
}

/** By their first word. `verbList` in boundaries.ts names the same verbs, for lookahead. */
export const statements: Phrases<Statement> = {
  ...acceptDisplayStatements,
  ...arithmeticStatements,
  ...callStatements,
  ...communicationStatements,
  ...evaluateStatement,
  ...fileStatements,
  ...ifStatement,
  ...initializeStatement,
  ...inspectStatement,
  ...moveStatement,
  ...objectStatements,
  ...performStatement,
  ...reportStatements,
  ...searchStatement,
  ...setStatements,
  ...sortStatements,
  ...stringStatements,
  ...transferStatements,
  ...unsupportedStatements,
  EXEC: readExecBlock,
};

export const statement = choice('a statement', phraseRules<Statement>(statements));
