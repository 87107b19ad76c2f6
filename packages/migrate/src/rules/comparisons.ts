/** Comparisons between operands of different classes: m0509 to m0513, and m0546. */
import { columnAt, type syntax, type Token, walkWrittenStatements } from '@cobol-studio/language';
import { calling } from '../edits';
import { itemOf, type ProgramContext } from './context';
import { classOf, isPlainLiteral, isZeroOrQuote, narrowingFunction, nationalFigurative } from './national-text';

/** A subject, and all that it is compared with where it is written only once. */
interface Comparison {
  readonly subject: syntax.Expression;
  readonly objects: syntax.Expression[];
}

interface Rewriting {
  readonly code: string;
  readonly operand: syntax.Expression;
  readonly into: 'zoned' | 'text' | 'national';
  /** Why it cannot be done. */
  readonly obstacle?: string;
}

export function convertComparisons(context: ProgramContext): void {
  walkWrittenStatements({ units: [{ ...context.program, nested: [] }] }, statement => {
    // A MOVE before a loop would be done only once.
    const movesBefore = statement.kind === 'if' || statement.kind === 'evaluate' ? statement.span.first : undefined;
    for (const comparison of comparisonsOf(context, statement)) convert(context, comparison, movesBefore);
  });
}

function comparisonsOf(context: ProgramContext, statement: syntax.Statement): Comparison[] {
  const inCondition = (condition: syntax.Condition) => gather(context, condition, []);
  switch (statement.kind) {
    case 'if':
      return inCondition(statement.condition);
    case 'search':
      return statement.branches.flatMap(branch => inCondition(branch.condition));
    case 'perform': {
      const { loop } = statement;
      if (loop?.kind === 'until') return inCondition(loop.condition);
      return loop?.kind === 'varying' ? loop.phrases.flatMap(phrase => inCondition(phrase.until)) : [];
    }
    case 'evaluate':
      return statement.subjects.flatMap((subject, position) => {
        const objects = statement.branches.flatMap(({ whens }) => whens.flatMap(when => when.objects[position] ?? []));
        if (subject.kind === 'bare-operand' && isValue(context, subject.operand)) {
          const shared: Comparison = { subject: subject.operand, objects: [] };
          return [shared, ...objects.flatMap(object => gather(context, object, [shared]).slice(1))];
        }
        return [subject, ...objects].flatMap(each => gather(context, each, []));
      });
    default:
      return [];
  }
}

/** An abbreviated relation joins the latest comparison. */
function gather(context: ProgramContext, node: syntax.EvaluateObject, found: Comparison[]): Comparison[] {
  switch (node.kind) {
    case 'and':
    case 'or':
      return gather(context, node.right, gather(context, node.left, found));
    case 'not':
      return gather(context, node.condition, found);
    case 'relation':
      if (node.subject) found.push({ subject: node.subject, objects: [] });
      found.at(-1)?.objects.push(node.object);
      break;
    case 'bare-operand':
      if (isValue(context, node.operand)) found.at(-1)?.objects.push(node.operand);
      break;
    case 'range':
      found.at(-1)?.objects.push(node.from, node.through);
      break;
    default:
      break;
  }
  return found;
}

function isValue({ targets }: ProgramContext, operand: syntax.Expression): boolean {
  const kind = targets.get(operand.span.first)?.kind;
  return kind !== 'condition-name' && kind !== 'switch-status';
}

function convert(context: ProgramContext, { subject, objects }: Comparison, movesBefore: Token | undefined): void {
  const needs = objects.map(object => rewritingOf(context, subject, object) ?? rewritingOf(context, object, subject));
  const ofSubject = needs.filter(need => need?.operand === subject);
  if (ofSubject.length > 0 && ofSubject.length < needs.length) {
    const message = 'Only some of the comparisons that share this subject need it converted. Write each in full.';
    return context.edits.report(subject.span.first, 'm0546', 'E', message);
  }
  for (const need of ofSubject.length > 0 ? [needs.find(each => each?.obstacle) ?? needs[0]] : needs) {
    if (need) rewrite(context, need, movesBefore);
  }
}

function rewritingOf(context: ProgramContext, one: syntax.Expression, other: syntax.Expression): Rewriting | undefined {
  const [own, others] = [classOf(context, one), classOf(context, other)];
  const isLiteral = isPlainLiteral(other) || (other.kind === 'hex-literal' && other.category === 'alphanumeric');
  if (own === 'computational') {
    if (others === 'text') return { code: 'm0509', operand: one, into: 'zoned' };
    const isTextFigurative = other.kind === 'figurative' && other.value !== 'ZERO' && other.value !== 'NULL';
    return isLiteral || isTextFigurative ? { code: 'm0510', operand: one, into: 'zoned' } : undefined;
  }
  if (own !== 'national') return undefined;
  if (isZeroOrQuote(other)) return { code: 'm0513', operand: other, into: 'national' };
  if (!isLiteral && others !== 'text' && others !== 'zoned') return undefined;
  const size = sizeOf(context, one);
  const isPadded = other.kind !== 'all-literal' && (size === undefined || size !== sizeOf(context, other));
  const obstacle =
    context.isShiftJis && isPadded
      ? 'The operands may differ in length, and the shorter would be padded with other spaces than before.'
      : undefined;
  return { code: isLiteral ? 'm0511' : 'm0512', operand: one, into: 'text', obstacle };
}

/** In Shift_JIS. */
function sizeOf(context: ProgramContext, node: syntax.Expression): number | undefined {
  if (node.kind === 'hex-literal') return node.bytes.length;
  if (node.kind === 'string-literal') {
    return columnAt(node.value, node.value.length, { tabWidth: 1, columnUnit: 'bytes', encoding: 'shift_jis' }) - 1;
  }
  return node.kind === 'reference' && !node.modifier ? itemOf(context, node)?.size : undefined;
}

function rewrite(
  context: ProgramContext,
  { code, operand, into, obstacle }: Rewriting,
  movesBefore: Token | undefined,
): void {
  const { edits } = context;
  const { span } = operand;
  const written = edits.textOf(span);
  if (obstacle) {
    edits.report(span.first, code, 'E', obstacle);
  } else if (into === 'text') {
    const name = narrowingFunction(context);
    edits.convert(span.first, code, `${written} is now compared through ${name}.`, calling(name, span));
  } else if (operand.kind === 'figurative') {
    edits.convert(
      span.first,
      code,
      `${written} is now a national literal.`,
      edits.replacing(span, nationalFigurative(operand)),
    );
  } else {
    compareAsZoned(context, code, operand, movesBefore);
  }
}

function compareAsZoned(
  context: ProgramContext,
  code: string,
  operand: syntax.Expression,
  movesBefore: Token | undefined,
): void {
  const { edits } = context;
  const { span } = operand;
  const written = edits.textOf(span);
  const type = itemOf(context, operand)?.type;
  if (!movesBefore || !type || !('digits' in type) || type.scale !== 0) {
    const message = movesBefore
      ? `${written} is no integer, so it cannot be compared with text.`
      : `${written} is compared with text on each turn of a loop. Compare a DISPLAY copy of it instead.`;
    return edits.report(span.first, code, 'E', message);
  }
  const name = context.nameFor(span.first);
  const isConverted = edits.convert(span.first, code, `${written} is now compared through its DISPLAY copy ${name}.`, [
    [movesBefore, { statementsBefore: [`MOVE ${written} TO ${name}`] }],
    ...edits.replacing(span, name),
  ]);
  if (isConverted) context.newEntries.add(`01  ${name} PIC 9(${type.digits}).`);
}
