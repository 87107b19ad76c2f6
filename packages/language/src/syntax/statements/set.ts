// SET, and ALLOCATE and FREE, which also work on pointers.
import { afterOperand } from '../boundaries';
import type { Grammar } from '../engine/grammar';
import { nodeRule, type Phrases, rule, type Unspanned } from '../engine/rule';
import { expression, operand, reference } from '../expressions';
import type * as tree from '../tree';
import { exception, readHandlers } from './block';
import { pointerTarget } from './call';

type SetBody = Unspanned<tree.SetStatement>;

const switchSetting = rule(
  'a switch name',
  ($): tree.SwitchSetting => ({ switches: $.oneOrMore(reference), on: $.pick({ 'TO ON': true, 'TO OFF': false }) }),
  reference.gate,
);

const entryAddress = nodeRule<tree.ProgramAddress>('ENTRY', $ => ({
  kind: 'program-address',
  program: $.following('ENTRY', operand),
}));

const measuredItem = nodeRule<tree.LengthOf>('a data name', $ => ({ kind: 'length-of', operand: $.parse(reference) }));

function namesOnly($: Grammar, targets: readonly tree.SetTarget[]): tree.Reference[] {
  const address = targets.find(target => target.kind !== 'reference');
  if (address) $.state.diagnostics.error('syntax-error', 'ADDRESS OF can only be set to a pointer.', address.span);
  return targets.filter(target => target.kind === 'reference');
}

function readSet($: Grammar): SetBody {
  const targets = $.oneOrMore(pointerTarget);
  const step = (direction: 'UP' | 'DOWN'): SetBody => ({
    kind: 'set-by',
    targets,
    direction,
    amount: $.parse(expression),
  });
  return $.select<SetBody>({
    'TO TRUE|FALSE': () => ({
      kind: 'set-condition',
      conditions: namesOnly($, targets),
      value: $.previous.text === 'TRUE',
    }),
    'TO ON|OFF': () => {
      const first = { switches: namesOnly($, targets), on: $.previous.text === 'ON' };
      return { kind: 'set-switches', settings: $.zeroOrMore(switchSetting, [first]) };
    },
    'TO SIZE OF': () => ({ kind: 'set-to', targets, value: $.parse(measuredItem) }),
    TO: () => {
      const atEntry = $.at('ENTRY') && ($.peek(1).kind === 'string' || ($.atName(1) && !$.startsLine(1)));
      const value = $.either<tree.Expression>(
        atEntry,
        () => $.parse(entryAddress),
        () => $.parse(expression),
      );

      return { kind: 'set-to', targets, value };
    },
    'UP BY': () => step('UP'),
    'DOWN BY': () => step('DOWN'),
  });
}

function readSetEnvironment($: Grammar): SetBody {
  const name = $.parse(operand);
  const value = $.following('TO', operand);
  return { kind: 'set-environment', name, value, exception: readHandlers($, exception, 'END-SET') };
}

/** `ALLOCATE 10 * N CHARACTERS`, as against `ALLOCATE A-RECORD`. */
function atSize($: Grammar): boolean {
  return !$.atName() || $.at('CHARACTERS|+|-|*|/|**', afterOperand($));
}

export const setStatements: Phrases<tree.SetStatement | tree.AllocateStatement | tree.FreeStatement> = {
  SET: $ => $.select({ ENVIRONMENT: () => readSetEnvironment($) }, () => readSet($)),

  ALLOCATE: $ => {
    const characters = $.when(atSize($), () => {
      const size = $.parse(expression);
      $.expect('CHARACTERS');
      return size;
    });
    const item = $.when(!characters, () => $.parse(reference));
    const initialized = $.accept('INITIALIZED');
    const initializedTo = $.when(initialized, () => $.after('TO', operand));
    return {
      kind: 'allocate',
      item,
      characters,
      initialized,
      initializedTo,
      returning: $.after('RETURNING', reference),
    };
  },

  FREE: $ => ({ kind: 'free', targets: $.oneOrMore(pointerTarget) }),
};
