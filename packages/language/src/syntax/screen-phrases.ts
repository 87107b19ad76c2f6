// The positions and attributes that screen entries share with ACCEPT and DISPLAY.
import type { Grammar } from './engine/grammar';
import { nodeRule, type Unspanned } from './engine/rule';
import { operand } from './expressions';
import type * as tree from './tree';

type Clause = Unspanned<tree.ScreenClause>;
type Attribute = Extract<tree.ScreenClause, { kind: 'attribute' }>['attribute'];

const attributes: Readonly<Record<string, Attribute>> = {
  'AUTO|AUTO-SKIP|AUTOTERMINATE': 'auto',
  'BELL|BEEP': 'bell',
  'BLANK LINE': 'blank-line',
  'BLANK SCREEN': 'blank-screen',
  BLINK: 'blink',
  'ERASE TO? END? OF? EOL|LINE': 'erase-eol',
  'ERASE TO? END? OF? EOS|SCREEN': 'erase-eos',
  ERASE: 'erase-eos',
  'FULL|LENGTH-CHECK': 'full',
  HIGHLIGHT: 'highlight',
  LOWER: 'lower',
  LOWLIGHT: 'lowlight',
  'NO-ECHO': 'no-echo',
  'NO ECHO': 'no-echo',
  OVERLINE: 'overline',
  'REQUIRED|EMPTY-CHECK': 'required',
  'REVERSE-VIDEO': 'reverse-video',
  SECURE: 'secure',
  UNDERLINE: 'underline',
  UPPER: 'upper',
  UPDATE: 'update',
  'GRID|LEFTLINE|TAB': 'inert',
  'NO BELL|BEEP': 'inert',
};

/** Those that can also be names. */
export const screenWords = [
  'AUTO|AUTO-SKIP|AUTOTERMINATE|BACKGROUND-COLOR|BACKGROUND-COLOUR|BEEP|BELL|BLINK|COL|EMPTY-CHECK|ERASE',
  'FOREGROUND-COLOR|FOREGROUND-COLOUR|FULL|GRID|HIGHLIGHT|LEFTLINE|LENGTH-CHECK|LOWER|LOWLIGHT|NO-ECHO|OVERLINE',
  'PROMPT|REQUIRED|REVERSE-VIDEO|SECURE|TAB|TIMEOUT|TIME-OUT|UNDERLINE|UPDATE|UPPER',
].join('|');

export function atScreenPhrase($: Grammar, distance = 0): boolean {
  const at = (pattern: string) => $.at(pattern, distance);
  return (
    at(screenWords) ||
    at('LINE|COLUMN|POSITION') ||
    at('BLANK LINE|SCREEN') ||
    at('NO ECHO|BELL|BEEP') ||
    (at('SIZE') && !at('SIZE ERROR'))
  );
}

function readPosition($: Grammar, kind: 'line-number' | 'column-number'): Clause {
  $.accept('NUMBER? IS?');
  const written = $.pickOptional({ 'PLUS|+': 1, 'MINUS|-': -1 });
  // The sign of `+2` or `-2` is part of the number.
  const direction = written ?? ($.peek().kind === 'number' && /^[-+]/.test($.peek().text) ? 1 : 0);
  return { kind, direction, value: $.parse(operand) };
}

export const screenPhrase = nodeRule<tree.ScreenClause>('a screen position or attribute', $ =>
  $.select<Clause>(
    {
      LINE: () => readPosition($, 'line-number'),
      'COLUMN|COL|POSITION': () => readPosition($, 'column-number'),
      'FOREGROUND-COLOR|FOREGROUND-COLOUR IS?': () => ({ kind: 'foreground-color', value: $.parse(operand) }),
      'BACKGROUND-COLOR|BACKGROUND-COLOUR IS?': () => ({ kind: 'background-color', value: $.parse(operand) }),
      'SIZE IS?': () => ({ kind: 'size', value: $.parse(operand) }),
      'TIMEOUT|TIME-OUT AFTER?': () => ({ kind: 'timeout', value: $.parse(operand) }),
      PROMPT: () => ({ kind: 'prompt', character: $.after('CHARACTER IS?', operand) }),
    },
    () => ({ kind: 'attribute', attribute: $.pick(attributes) }),
  ),
);

const combinedPosition = nodeRule<tree.ScreenClause>('a position', $ => ({ kind: 'at', value: $.parse(operand) }));

/** Those of an ACCEPT or a DISPLAY. There are none if it uses the console. */
export function readScreenPhrases($: Grammar): tree.ScreenClause[] {
  const clauses: tree.ScreenClause[] = [];
  const atPosition = () => $.at('AT') && !$.at('AT END|END-OF-PAGE|EOP');
  $.repeatWhile(
    () => atPosition() || atScreenPhrase($, $.at('WITH') ? 1 : 0),
    () => {
      const isCombined = atPosition() && !atScreenPhrase($, 1);
      $.accept('AT|WITH');
      clauses.push(
        $.either(
          isCombined,
          () => $.parse(combinedPosition),
          () => $.parse(screenPhrase),
        ),
      );
    },
  );
  return clauses;
}
