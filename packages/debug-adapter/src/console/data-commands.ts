/** The commands that show and change data. */
import { assignItem } from '../data/assignment';
import { analyseText, isValidText, referenceIn } from '../data/expressions';
import { formatHex } from '../data/format';
import type { Variable, Viewpoint } from '../data/variable';
import { showExpression } from '../data/watch-expression';
import { refuse } from '../refusal';
import { type CommandContext, type Commands, required, splitAt, splitIdentifiers, withoutParentheses } from './command';

/** LIST shows no more rows than this of one item. */
const LISTED_ROWS = 200;

export const dataCommands: Commands = {
  LIST: {
    operands: 'item... [HEX]',
    summary: 'Shows items, a group with all its parts.',
    async run(operands, context) {
      const [names, hex] = splitAt(operands, /\sHEX$/i);
      const view = context.view();
      const text = withoutParentheses(required(names, 'LIST and an item'));
      const lines: string[] = [];
      for (const name of isValidText(text, view.scope) ? [text] : splitIdentifiers(names))
        lines.push(...(await listing(await showExpression(view, name), hex !== undefined)));
      return lines.join('\n');
    },
  },
  MOVE: {
    operands: 'value TO item...',
    summary: 'Changes items. A value that would be cut is refused.',
    run(operands, context) {
      const [value, targets] = splitAt(operands, /\sTO\s/i);
      return change(context, required(targets, 'MOVE value TO item'), () => value);
    },
  },
  SET: {
    operands: 'item... TO value | UP BY n | DOWN BY n',
    summary: 'Changes items, indexes or condition-names. `=` may stand for TO.',
    run(operands, context) {
      for (const [word, operator] of Object.entries({ UP: '+', DOWN: '-' })) {
        const [targets, amount] = splitAt(operands, new RegExp(`\\s${word}\\s+BY\\s`, 'i'));
        if (amount) return change(context, targets, target => `${target} ${operator} (${amount})`);
      }
      const [targets, value] = splitAt(operands, /\sTO\s|=/i);
      return change(context, targets, () => required(value, 'SET item TO value'));
    },
  },
  SCOPE: {
    operands: '[program]',
    summary: 'Looks names up in another program until the next stop, or again in the selected frame.',
    run(operands, context) {
      context.setScope(operands || undefined);
      return `Names are those of ${context.view().scope.program.name}.`;
    },
  },
};

async function listing(variable: Variable, inHex: boolean, lines: string[] = [], indent = ''): Promise<string[]> {
  const { name, value, stored, children, isCondition } = variable;
  lines.push(`${indent}${name} = ${inHex && stored && !isCondition ? formatHex(stored.bytes, stored.size) : value}`);
  for (const child of (await children?.list(0, LISTED_ROWS)) ?? []) {
    if (lines.length < LISTED_ROWS) await listing(child, inHex, lines, `${indent}  `);
    else if (lines.length === LISTED_ROWS) lines.push('... Name a part to see the rest.');
  }
  return lines;
}

/** If one of several targets refuses its value, those before it are put back. */
async function change(context: CommandContext, targets: string, valueFor: (target: string) => string): Promise<string> {
  const view = context.view();
  const names = splitIdentifiers(required(targets, 'the item to change'));
  const undo: (() => Promise<void>)[] = [];
  try {
    for (const name of names) {
      const variable = await showExpression(view, name);
      const { stored } = variable;
      const before = names.length > 1 && stored && (await view.storage.read(stored));
      await assign(view, variable, valueFor(name));
      if (before) undo.unshift(() => view.storage.write(stored.address, before));
    }
  } catch (error) {
    for (const putBack of undo) await putBack();
    throw error;
  }
  context.dataChanged();
  const changed = await Promise.all(names.map(name => showExpression(view, name)));
  return changed.map(({ name, value }) => `${name} = ${value}`).join('\n');
}

async function assign(view: Viewpoint, variable: Variable, value: string): Promise<void> {
  if (variable.isCondition) return void (await variable.assign?.(value));
  const reference = referenceIn(analyseText(variable.name, view.scope));
  await assignItem(view, reference ?? refuse(`${variable.name} cannot be given a value.`), value);
}
