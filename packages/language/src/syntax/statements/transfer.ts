// GO TO, ALTER, EXIT, GOBACK, STOP, CONTINUE and NEXT SENTENCE.
import { atCertainStatement } from '../boundaries';
import type { Grammar } from '../engine/grammar';
import { nearestKeyword, Unexpected } from '../engine/mistakes';
import { type Phrases, rule, type Unspanned } from '../engine/rule';
import { isUserWord } from '../engine/vocabulary';
import { operand, reference } from '../expressions';
import { procedureName } from '../names';
import type { ControlFlowStatement, Operand } from '../tree';

const alteration = rule(
  procedureName.label,
  $ => {
    const paragraph = $.parse(procedureName);
    $.expect('TO');
    $.accept('PROCEED TO');
    return { paragraph, target: $.parse(procedureName) };
  },
  procedureName.gate,
);

const exitScopes = {
  PROGRAM: 'PROGRAM',
  FUNCTION: 'FUNCTION',
  METHOD: 'METHOD',
  'PERFORM CYCLE': 'PERFORM CYCLE',
  PERFORM: 'PERFORM',
  PARAGRAPH: 'PARAGRAPH',
  SECTION: 'SECTION',
} as const;

function readOutcome($: Grammar): { raising?: Operand; returning?: Operand } {
  $.after('RAISING EXCEPTION|LAST', () => $.unsupported('RAISING of an exception condition'));
  return { raising: $.after('RAISING', operand), returning: $.after('RETURNING|GIVING', operand) };
}

function impliedStatus($: Grammar, text: string): Operand {
  return { kind: 'numeric-literal', text, span: $.spanFrom($.previous) };
}

/** In `EXIT` and then `PERFORM A` on the next line, the PERFORM is a statement of its own. */
function atExitScope($: Grammar): boolean {
  if (!$.at('PERFORM') || !$.startsLine()) return true;
  return $.at('CYCLE|.', 1) || atCertainStatement($, 1) || /^(END-|ELSE$|WHEN$)/.test($.peek(1).text);
}

export const transferStatements: Phrases<ControlFlowStatement> = {
  GO: $ => {
    $.accept('TO');
    const first = $.when(isUserWord($.peek()) && !$.startsLine(), () => $.parse(procedureName));
    const targets = $.zeroOrMore(procedureName, first ? [first] : []);
    const dependingOn = $.either(
      targets.length > 1,
      () => $.following('DEPENDING ON?', reference),
      () => $.after('DEPENDING ON?', reference),
    );
    return { kind: 'go-to', targets, dependingOn };
  },

  ALTER: $ => ({ kind: 'alter', alterations: $.oneOrMore(alteration) }),

  EXIT: $ => {
    const scope = $.when(atExitScope($), () => $.pickOptional(exitScopes));
    return { kind: 'exit', scope, ...$.when(scope === 'PROGRAM' || scope === 'METHOD', () => readOutcome($)) };
  },

  GOBACK: $ => ({ kind: 'goback', ...readOutcome($) }),

  STOP: $ =>
    $.select<Unspanned<ControlFlowStatement>>(
      {
        RUN: () => ({
          kind: 'stop-run',
          returning: $.select(
            {
              'RETURNING|GIVING': () => $.parse(operand),
              'WITH? ERROR STATUS?': () => $.optional(operand) ?? impliedStatus($, '1'),
              'WITH? NORMAL STATUS?': () => $.optional(operand) ?? impliedStatus($, '0'),
            },
            () => $.when($.peek().kind === 'number' && !$.startsLine(), () => $.parse(operand)),
          ),
        }),
      },
      () => {
        $.action(() => {
          if (nearestKeyword($.peek(), ['RUN']) || !operand.gate?.($)) throw new Unexpected('RUN', ['RUN']);
        });
        return { kind: 'stop-literal', message: $.parse(operand) };
      },
    ),

  CONTINUE: () => ({ kind: 'continue' }),

  NEXT: $ => $.following('SENTENCE', () => ({ kind: 'next-sentence' })),
};
