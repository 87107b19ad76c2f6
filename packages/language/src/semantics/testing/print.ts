/** For tests: the model of a statement on one line. */
import type { Action, AllElements, Condition, Expression, Literal, Statement } from '../../model';

function printLiteral(literal: Literal): string {
  if (literal.kind === 'number')
    return literal.scale === 0 ? `${literal.unscaled}` : `${literal.unscaled}e-${literal.scale}`;
  const bytes = Buffer.from(literal.bytes);
  const isPrintable = bytes.every(byte => byte >= 0x20 && byte < 0x7f);
  const text = isPrintable ? `"${bytes.toString()}"` : `x"${bytes.toString('hex')}"`;
  if (literal.kind === 'text') return text;
  return ['zero', 'space', 'null'].includes(literal.name) ? literal.name : `${literal.name} ${text}`;
}

export function printExpression(node: Expression | AllElements | 'all'): string {
  if (node === 'all') return node;
  const list = (parts: readonly (Expression | AllElements | 'all')[]) =>
    parts.length > 0 ? `(${parts.map(printExpression).join(', ')})` : '';
  const slice = 'slice' in node && node.slice;
  const part = slice ? `(${printExpression(slice.start)}:${slice.length ? printExpression(slice.length) : ''})` : '';
  switch (node.kind) {
    case 'number':
    case 'text':
    case 'figurative':
      return printLiteral(node);
    case 'reference':
    case 'all-elements':
      return (node.item.name ?? 'FILLER') + list(node.subscripts) + part;
    case 'intrinsic':
      return `${node.result} ${node.name}${list(node.arguments)}${part}`;
    case 'user-function':
      return `${node.name}${printValue(node.arguments)}${part}`;
    case 'length-of':
      return `${node.unit} of ${printExpression(node.operand)}`;
    case 'address-of':
      return `address of ${printExpression(node.reference)}`;
    case 'program-address':
      return `entry ${printExpression(node.name)}`;
    case 'object':
      return node.origin === 'view' ? `${printExpression(node.viewed)} as object` : node.origin;
    case 'operation':
      return `(${printExpression(node.left)} ${node.operator} ${printExpression(node.right)})`;
    case 'negation':
      return `-${printExpression(node.operand)}`;
  }
}

export function printCondition(node: Condition): string {
  switch (node.kind) {
    case 'relation':
      return `${printExpression(node.left)} ${node.operator} ${printExpression(node.right)}`;
    case 'and':
    case 'or':
      return `(${node.operands.map(printCondition).join(` ${node.kind} `)})`;
    case 'not':
      return `not ${printCondition(node.operand)}`;
    case 'constant':
      return String(node.value);
    case 'is-in-class': {
      const members = [...node.members.keys()].filter(byte => node.members[byte] === 1);
      return `${printExpression(node.operand)} in "${String.fromCharCode(...members)}"`;
    }
    default:
      return printFields(node);
  }
}

export function printAction(action: Action | Statement): string {
  switch (action.kind) {
    case 'sequence':
      return action.actions.map(printAction).join('; ');
    case 'move':
      return `move ${printExpression(action.source)} to ${action.targets.map(printExpression).join(' ')}`;
    case 'initialize':
      return action.fields.map(({ item, source }) => `${item.name ?? 'FILLER'}=${printExpression(source)}`).join(' ');
    case 'choice': {
      const branches = action.branches.map(
        ({ condition, body }) => `when ${printCondition(condition)} ${printValue(body)}`,
      );
      return [...branches, ...(action.otherwise.length > 0 ? [`else ${printValue(action.otherwise)}`] : [])].join(' ');
    }
    default:
      return printFields(action);
  }
}

const EXPRESSION_KINDS =
  /^(number|text|figurative|reference|intrinsic|user-function|length-of|.*address.*|operation|negation)$/;
const CONDITION_KINDS = /^(relation|and|or|not|constant|is-in-class)$/;

function printValue(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(printValue).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (!('kind' in value)) return `{${printFields(value)}}`;
  const kind = String(value.kind);
  if (kind === 'paragraph' && 'index' in value) return `#${value.index}`;
  if (kind === 'data-item' || kind === 'file') return 'name' in value ? String(value.name) : 'FILLER';
  if (CONDITION_KINDS.test(kind)) return printCondition(value as Condition);
  if (EXPRESSION_KINDS.test(kind) && kind !== 'set-address') return printExpression(value as Expression);
  return printAction(value as Action);
}

/** Whatever is absent, false or empty is left out. */
function printFields(part: object): string {
  return Object.entries(part)
    .filter(([key, value]) => key !== 'span' && value !== undefined && value !== false)
    .map(([key, value]) => (key === 'kind' ? String(value) : `${key}=${printValue(value)}`))
    .filter(field => !/=(\[\]|\{\})$/.test(field))
    .join(' ');
}
