import {
  type Action,
  type Expression,
  type InspectPhrase,
  type InspectRegion,
  nationalOf,
  positionSize,
  type Reference,
} from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { complete } from '../draft';
import { fixedSize } from '../expressions/lengths';
import { checkText, requireNumeric } from '../expressions/operands';
import { checkTarget } from '../expressions/references';
import { counted } from '../wording';
import { sequence } from './outcomes';
import { checkTextBeside, checkTextTarget } from './text-operands';

const MODES = {
  CHARACTERS: 'characters',
  ALL: 'all',
  LEADING: 'leading',
  TRAILING: 'trailing',
  FIRST: 'first',
} as const;

export function checkInspect(context: Context, node: syntax.InspectStatement): Action | undefined {
  const changes = node.replacing.length > 0 || node.converting !== undefined;
  if (changes && node.subject.kind !== 'reference') {
    return context.error('invalid-statement', 'Only a data item can be changed by INSPECT.', node.subject.span);
  }
  const target = changes && node.subject.kind === 'reference' ? checkTextTarget(context, node.subject) : undefined;
  const subject = changes ? target : checkText(context, node.subject);
  return sequence([
    ...(node.tallying.length > 0 ? [checkTallying(context, node.tallying, subject)] : []),
    ...(node.replacing.length > 0 ? [checkReplacing(context, node.replacing, target)] : []),
    ...(node.converting ? [checkConverting(context, node.converting, target)] : []),
  ]);
}

function checkRegion(context: Context, { before, after }: syntax.InspectBounds, subject?: Expression): InspectRegion {
  return { before: checkTextBeside(context, before, subject), after: checkTextBeside(context, after, subject) };
}

function checkPhrase(
  context: Context,
  node: syntax.InspectTally | syntax.InspectReplacement,
  subject: Expression | undefined,
): InspectPhrase | undefined {
  const pattern = checkTextBeside(context, node.pattern, subject);
  const region = checkRegion(context, node, subject);
  return node.pattern && !pattern ? undefined : { mode: MODES[node.mode], pattern, ...region };
}

function checkTallying(
  context: Context,
  nodes: readonly syntax.InspectTally[],
  subject?: Expression,
): Action | undefined {
  // One counter may serve several phrases, and is written only once.
  const counters = new Map<syntax.Reference, Reference | undefined>();
  for (const counterNode of new Set(nodes.map(node => node.counter))) {
    const counter = checkTarget(context, counterNode);
    counters.set(counterNode, counter && requireNumeric(context, counter, counterNode) && counter);
  }
  const phrases = complete(
    nodes.map(node => {
      const phrase = checkPhrase(context, node, subject);
      const counter = counters.get(node.counter);
      return phrase && counter && { ...phrase, counter };
    }),
  );
  return subject && phrases && { kind: 'inspect-tallying', subject, phrases };
}

function checkReplacing(
  context: Context,
  nodes: readonly syntax.InspectReplacement[],
  subject?: Reference,
): Action | undefined {
  const characterSize = subject ? positionSize(nationalOf(subject)) : 1;
  const phrases = complete(
    nodes.map(node => {
      const phrase = checkPhrase(context, node, subject);
      const replacement = checkTextBeside(context, node.by, subject);
      if (!phrase || !replacement) return undefined;
      checkSameSize(context, phrase.pattern ? fixedSize(phrase.pattern) : characterSize, replacement, node.by);
      return { ...phrase, replacement };
    }),
  );
  return subject && phrases && { kind: 'inspect-replacing', subject, phrases };
}

function checkConverting(context: Context, node: syntax.InspectConversion, subject?: Reference): Action | undefined {
  const from = checkTextBeside(context, node.from, subject);
  const to = checkTextBeside(context, node.to, subject);
  const region = checkRegion(context, node, subject);
  if (!subject || !from || !to) return undefined;
  checkSameSize(context, fixedSize(from), to, node.to);
  return { kind: 'inspect-converting', subject, from, to, ...region };
}

function checkSameSize(context: Context, size: number | undefined, replacement: Expression, node: syntax.Node): void {
  const replacementSize = replacement.kind === 'figurative' ? size : fixedSize(replacement);
  if (size === undefined || replacementSize === undefined || size === replacementSize) return;
  const message = `This has ${counted(replacementSize, 'byte')}, but what it replaces has ${size}.`;
  context.error('different-lengths', message, node.span);
}
