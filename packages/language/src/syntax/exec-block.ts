import { tokenSpan } from '../source/span';
import type { Token } from '../source/token';
import { atProgramBoundary } from './boundaries';
import type { Grammar } from './engine/grammar';
import { readAnyWord } from './names';
import type { ExecBlock } from './tree';

/** What follows EXEC. */
export function readExecBlock($: Grammar): Omit<ExecBlock, 'span'> {
  const keyword = $.previous;
  const language = readAnyWord($, 'SQL, CICS or another language');
  const tokens = $.action(() => takeForeignText($, keyword));
  return { kind: 'exec', language, tokens };
}

function takeForeignText($: Grammar, keyword: Token): Token[] {
  const tokens: Token[] = [];
  while (!$.accept('END-EXEC')) {
    // Periods in SQL and CICS join names; one that ends a line ends the sentence.
    if ($.atEnd || $.at('EXEC') || atProgramBoundary($) || ($.at('.') && $.startsLine(1) && !$.at('END-EXEC', 1))) {
      $.state.diagnostics.error('syntax-error', 'This EXEC has no END-EXEC.', tokenSpan(keyword));
      break;
    }
    tokens.push($.skip());
  }
  return tokens;
}
