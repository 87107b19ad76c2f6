/** MOVE and INITIALIZE with national items: m0514 to m0522, and m0539. */
import type { syntax } from '@cobol-studio/language';
import { calling, type Step } from '../edits';
import { itemOf, nodesOf, type ProgramContext } from './context';
import {
  classOf,
  fullWidth,
  isPlainLiteral,
  isZeroOrQuote,
  narrowingFunction,
  nationalFigurative,
  nationalLiteral,
} from './national-text';

interface SenderConversion {
  readonly code: string;
  readonly message: string;
  /** Absent where it cannot be converted. */
  readonly steps?: readonly Step[];
}

const NATIONAL_FUNCTIONS = ['NATIONAL', 'NATIONAL-OF', 'UCS2-OF', 'UNICODE-OF', 'CHAR-NATIONAL'];
/** Registers that Micro Focus supplies and NetCOBOL does not. */
const FOREIGN_REGISTERS = ['CURRENT-DATE', 'TIME-OF-DAY', 'WHEN-COMPILED', 'TALLY'];

export function convertMoves(context: ProgramContext): void {
  const { program, edits } = context;
  for (const { source, targets, corresponding, converts, span } of nodesOf(program.procedure, 'move')) {
    if (corresponding || converts) continue;
    const conversions = targets.map(target => conversionFor(context, source, target));
    const conversion = conversions.find(Boolean);
    if (!conversion) continue;
    const { code, message, steps } = conversion;
    if (conversions.includes(undefined)) {
      edits.report(
        span.first,
        'm0521',
        'E',
        'Only some of the receivers need the sender converted. Write a MOVE for each.',
      );
    } else if (steps) edits.convert(span.first, code, message, steps);
    else edits.report(span.first, code, 'E', message);
  }
}

function conversionFor(
  context: ProgramContext,
  source: syntax.Operand,
  target: syntax.Reference,
): SenderConversion | undefined {
  const to = classOf(context, target);
  if (to === 'national') return toNational(context, source);
  if (to !== 'text' || classOf(context, source) !== 'national') return undefined;
  const name = narrowingFunction(context);
  return { code: 'm0518', message: `The national sender now goes through ${name}.`, steps: calling(name, source.span) };
}

function toNational(context: ProgramContext, source: syntax.Operand): SenderConversion | undefined {
  const { span } = source;
  const asLiteral = (code: string, text: string) => ({
    code,
    message: 'The sender is now a national literal.',
    steps: context.edits.replacing(span, text),
  });
  if (isPlainLiteral(source)) return asLiteral('m0516', nationalLiteral(source));
  if (isZeroOrQuote(source)) return asLiteral('m0519', nationalFigurative(source));
  if (source.kind === 'numeric-literal') return asLiteral('m0522', `NC"${fullWidth(source.text.replace(/\D/g, ''))}"`);
  if (source.kind === 'hex-literal' && source.category === 'alphanumeric') {
    if (source.bytes.length % 2 === 0) return asLiteral('m0517', `N${span.first.image}`);
    return { code: 'm0517', message: 'An odd number of bytes makes no national literal.' };
  }
  if (isComputed(context, source)) {
    return {
      code: 'm0520',
      message: 'Move the function or register to an alphanumeric item first, and then that item.',
    };
  }
  const from = classOf(context, source);
  if (from !== 'text' && from !== 'zoned') return undefined;
  const message = 'The sender now goes through FUNCTION NATIONAL.';
  return { code: from === 'text' ? 'm0514' : 'm0515', message, steps: calling('NATIONAL', span) };
}

/** A special register, or a function whose result is not national. */
function isComputed(context: ProgramContext, source: syntax.Expression): boolean {
  if (source.kind === 'function-call') {
    const [first] = source.arguments;
    const takesNational = first?.kind === 'reference' && classOf(context, first) === 'national';
    const keepsClass = ['REVERSE', 'TRIM', 'UPPER-CASE', 'LOWER-CASE', 'MAX', 'MIN'].includes(source.name.name);
    return !NATIONAL_FUNCTIONS.includes(source.name.name) && !(takesNational && keepsClass);
  }
  if (source.kind !== 'reference') return source.kind === 'length-of';
  const item = itemOf(context, source);
  return item ? item.section === 'special-register' : FOREIGN_REGISTERS.includes(source.name.name);
}

export function convertInitialize(context: ProgramContext): void {
  const { program, edits } = context;
  for (const { replacing, span } of nodesOf(program.procedure, 'initialize')) {
    const keyword = edits.tokensIn(span).find(token => token.text === 'JAPANESE' && !context.targets.has(token));
    const phrase = replacing.find(({ category }) => category === 'NATIONAL');
    if (!keyword || !phrase) continue;
    const steps: Step[] = [[keyword, { text: 'NATIONAL' }], ...(toNational(context, phrase.value)?.steps ?? [])];
    edits.convert(keyword, 'm0539', 'REPLACING JAPANESE is now REPLACING NATIONAL.', steps);
  }
}
