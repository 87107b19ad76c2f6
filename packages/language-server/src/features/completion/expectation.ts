/** From the words before the cursor to what may come next. */
import { isFixedPoint, isNumeric } from '@cobol-studio/data-types';
import { type DataItem, lookUpName, reservedWords, type Token } from '@cobol-studio/language';
import { currentStatement, type Cursor, openParenthesis } from '../../names/cursor';
import type { Declaration } from '../../names/symbol-at';
import { CONDITION_WORDS, DIVISION_WORDS, FIGURATIVE_WORDS, phrasesOf, USE_WORDS } from './words';
import { invokedOperand } from './object-names';

type Fits = (symbol: Declaration) => boolean;

export interface Expectation {
  readonly symbols?: Fits;
  /** The name whose qualifiers are wanted. */
  readonly qualifiersOf?: string;
  readonly others?: 'procedures' | 'programs' | 'classes' | 'methods' | 'copybooks' | 'functions';
  readonly keywords?: readonly string[];
  readonly statements?: boolean;
}

const item =
  (fits: (item: DataItem) => boolean = () => true): Fits =>
  symbol =>
    symbol.kind === 'data-item' && fits(symbol);
const orConstant =
  (fits: Fits): Fits =>
  symbol =>
    symbol.kind === 'constant' || fits(symbol);
const orCondition =
  (fits: Fits): Fits =>
  symbol =>
    symbol.kind === 'condition-name' || symbol.kind === 'switch-status' || fits(symbol);

const isHandle = ({ usage }: DataItem) =>
  usage === 'index' || usage === 'pointer' || usage === 'program-pointer' || usage === 'object';
const isNumber = (each: DataItem) => isNumeric(each.type) && !isHandle(each);
const isCounter = (each: DataItem) =>
  each.usage === 'index' || (isNumber(each) && isFixedPoint(each.type) && each.type.scale <= 0);

const DATA = item(each => !isHandle(each));
const NUMBER = item(isNumber);
const NUMERIC_RECEIVER = item(each => isNumber(each) || each.type.kind === 'numeric-edited');
const TEXT = item(each => !isNumeric(each.type));
const FILE: Fits = symbol => symbol.kind === 'file';
const CLASS: Fits = symbol => symbol.kind === 'class-name';
const OBJECT: Fits = symbol => CLASS(symbol) || item(each => each.usage === 'object')(symbol);
const TESTED = orCondition(orConstant(item()));

/** After one of these, a statement has ended or a block of them begins. */
const BEFORE_STATEMENT = /^(THEN|ELSE|OTHER|ERROR|END|EXCEPTION|OVERFLOW|CONTINUE|GOBACK|RUN|END-[A-Z]+)$/;
const OPERAND_WORDS = new Set([...FIGURATIVE_WORDS, 'ZEROS', 'ZEROES', 'SPACE', 'TRUE', 'FALSE', 'TIMES', 'SIZE']);

export function expectation(cursor: Cursor): Expectation {
  const { before, division, typed } = cursor;
  const previous = before.at(-1)?.text;
  const inLiteral = /["']/.test(typed);
  if (previous === 'COPY') return { others: 'copybooks' };
  if (previous === 'CALL' || previous === 'CANCEL')
    return { others: 'programs', symbols: inLiteral ? undefined : TEXT };
  if (invokedOperand(cursor)) return { others: 'methods' };
  if (inLiteral) return {};
  if (previous === 'INVOKE' || previous === 'RAISE')
    return { symbols: OBJECT, keywords: cursor.program?.definition && ['SELF', 'SUPER'] };
  if (previous === 'CLASS' && division === 'ENVIRONMENT') return { others: 'classes' };
  const isClassWanted =
    previous === 'REFERENCE' ? before.at(-2)?.text === 'OBJECT' : previous === 'AS' || previous === 'INHERITS';
  if (isClassWanted) return { symbols: CLASS };
  if (previous === 'FUNCTION') return { others: 'functions' };
  if (previous === 'OF' || previous === 'IN') {
    const name = before.at(-2)?.text;
    if (name === 'LENGTH' || name === 'ADDRESS') return { symbols: item() };
    // A name that the program does not declare may be a property.
    const isDeclared = name === undefined || !cursor.program || lookUpName(cursor.program, name).length > 0;
    return isDeclared ? { qualifiersOf: name } : { symbols: OBJECT };
  }
  if (previous === '->') return { symbols: item(each => each.area.lifetime === 'pointed') };
  if (previous === 'USE' && before.length === 1) return { keywords: USE_WORDS };
  return division === 'PROCEDURE' ? inProcedure(cursor) : inDeclarations(cursor);
}

function inDeclarations({ before, division }: Cursor): Expectation {
  const previous = before.at(-1)?.text ?? '';
  const lastTwo = `${before.at(-2)?.text} ${previous}`;
  if (/(^TYPE (TO|IS)|(?<!CHARACTER) TYPE)$/.test(lastTwo)) return { symbols: symbol => symbol.kind === 'type' };
  if (lastTwo === 'SAME AS') return { symbols: item() };
  if (/^(REDEFINES|RENAMES|DEPENDING|ON|KEY|STATUS|IS)$/.test(previous)) return { symbols: item() };
  if (previous === 'FD' || previous === 'SD') return { symbols: FILE };
  // A new name or a picture comes next.
  if ((before.length === 1 && before[0].kind === 'number') || /^(PIC|PICTURE|SELECT)$/.test(previous)) return {};
  if (previous === 'VALUE') return { symbols: symbol => symbol.kind === 'constant', keywords: FIGURATIVE_WORDS };
  const { headers, clauses } = DIVISION_WORDS[division ?? ''] ?? DIVISION_WORDS.IDENTIFICATION;
  return { keywords: before.length === 0 ? headers : clauses };
}

function inProcedure(cursor: Cursor): Expectation {
  const { before, startsLine, program } = cursor;
  if (before[1]?.text === 'DIVISION') {
    return { symbols: item(each => each.section === 'linkage' && !each.parent), keywords: ['USING', 'RETURNING'] };
  }
  const statement = currentStatement(cursor);
  const last = statement.at(-1);
  if (!last) return { statements: true };
  const closers = openScopes(before);
  const reserved = program && reservedWords(program.options.dialect.name);
  const isKeyword =
    reserved?.has(last.text) && !OPERAND_WORDS.has(last.text) && !(program && lookUpName(program, last.text).length);
  if (isKeyword && BEFORE_STATEMENT.test(last.text)) return { statements: true, keywords: closers };
  if (openParenthesis(statement) >= 0 && isSubscripted(statement, cursor))
    return { symbols: orConstant(item(isCounter)) };

  const operands = operandsOf(statement, cursor);
  const awaitsOperand = isKeyword || (last.kind === 'symbol' && last.text !== ')');
  if (awaitsOperand) return operands;
  const isTest = operands.symbols === TESTED;
  const keywords = [...(isTest ? CONDITION_WORDS : phrasesOf(statement[0].text)), ...closers];
  const takesMore = !startsLine || /^(DISPLAY|STRING|CALL|MOVE|INITIALIZE|CLOSE|OPEN)$/.test(statement[0].text);
  return { keywords, statements: startsLine, symbols: takesMore && !isTest ? operands.symbols : undefined };
}

function isSubscripted(statement: readonly Token[], { program }: Cursor): boolean {
  const name = statement[openParenthesis(statement) - 1];
  return program !== undefined && name !== undefined && lookUpName(program, name.text).length > 0;
}

function operandsOf(statement: readonly Token[], cursor: Cursor): Expectation {
  const verb = statement[0].text;
  const has = (...words: string[]) => statement.some(({ text }) => words.includes(text));
  const value = (symbols: Fits) => ({ symbols: orConstant(symbols), keywords: [...FIGURATIVE_WORDS, 'FUNCTION'] });
  if (verb === 'IF' || verb === 'EVALUATE' || has('UNTIL', 'WHEN')) {
    return {
      symbols: TESTED,
      keywords: [...FIGURATIVE_WORDS, 'FUNCTION', 'NOT', 'TRUE', ...(has('WHEN') ? ['OTHER'] : [])],
    };
  }
  if (statement[openParenthesis(statement) - 2]?.text === 'FUNCTION') return value(DATA);
  switch (verb) {
    case 'PERFORM':
      if (has('VARYING')) return { symbols: item(each => isNumber(each) || each.usage === 'index') };
      return { others: 'procedures', keywords: statement.length === 1 ? ['UNTIL', 'VARYING', 'WITH TEST AFTER'] : [] };
    case 'GO':
    case 'ALTER':
      return has('DEPENDING')
        ? { symbols: item(isCounter) }
        : { others: 'procedures', keywords: has('TO') ? [] : ['TO'] };
    case 'MOVE':
      if (has('CORR', 'CORRESPONDING')) return { symbols: item(each => each.children.length > 0) };
      return has('TO') ? { symbols: receiversOf(statement[1], cursor) } : value(DATA);
    case 'COMPUTE':
      return has('=') ? { symbols: orConstant(NUMBER), keywords: ['FUNCTION'] } : { symbols: NUMERIC_RECEIVER };
    case 'ADD':
    case 'SUBTRACT':
    case 'MULTIPLY':
    case 'DIVIDE':
      if (has('CORR', 'CORRESPONDING')) return { symbols: item(each => each.children.length > 0) };
      return { symbols: has('GIVING') ? NUMERIC_RECEIVER : orConstant(NUMBER) };
    case 'SET':
      if (has('TO', 'BY'))
        return { symbols: item(each => isHandle(each) || isCounter(each)), keywords: ['TRUE', 'FALSE'] };
      return { symbols: orCondition(item(each => isHandle(each) || isCounter(each))) };
    case 'SEARCH':
      return { symbols: item(each => (has('VARYING') ? isCounter(each) : Boolean(each.occurs?.indexes.length))) };
    case 'OPEN':
      return statement.length === 1 ? { keywords: phrasesOf(verb) } : { symbols: FILE };
    case 'CLOSE':
    case 'READ':
    case 'START':
    case 'DELETE':
    case 'RETURN':
    case 'UNLOCK':
      return { symbols: has('INTO', 'KEY') ? DATA : FILE };
    case 'SORT':
    case 'MERGE':
      if (has('PROCEDURE') && !has('GIVING')) return { others: 'procedures' };
      return { symbols: statement.length === 1 || has('USING', 'GIVING') ? FILE : DATA };
    case 'WRITE':
    case 'REWRITE':
    case 'RELEASE':
      return { symbols: statement.length === 1 ? item(each => each.section === 'file' && !each.parent) : DATA };
    case 'EXIT':
    case 'STOP':
      return { keywords: phrasesOf(verb) };
    case 'CALL':
    case 'INVOKE':
      return { symbols: item(each => each.usage !== 'index') };
    case 'ACCEPT':
      return has('FROM') ? { keywords: ['DATE', 'DAY', 'TIME', 'CONSOLE', 'COMMAND-LINE'] } : { symbols: DATA };
    case 'INITIALIZE':
      return { symbols: DATA };
    default:
      return value(DATA);
  }
}

/** Words and spaces do not belong in a number, nor a number in an alphabetic item. */
function receiversOf(sender: Token, { program }: Cursor): Fits {
  const symbol = program && lookUpName(program, sender.text).at(0);
  const type = symbol?.kind === 'data-item' ? symbol.type : undefined;
  const isWords =
    (sender.kind === 'string' && !/^["']\d+["']$/.test(sender.image)) ||
    /^SPACES?$/.test(sender.text) ||
    type?.kind === 'national' ||
    (type?.kind === 'alphanumeric' && type.alphabetic);
  if (isWords) return TEXT;
  if (sender.kind !== 'number' && !(type && isNumeric(type))) return DATA;
  const hasDecimals = type ? 'scale' in type && type.scale > 0 : /[.,]/.test(sender.text);
  if (hasDecimals) return NUMERIC_RECEIVER;
  return item(each => !isHandle(each) && !(each.type.kind === 'alphanumeric' && each.type.alphabetic));
}

/** The words that can continue or end the innermost IF, EVALUATE, SEARCH or inline PERFORM of a sentence. */
function openScopes(sentence: readonly Token[]): readonly string[] {
  const open: string[] = [];
  sentence.forEach(({ text }, index) => {
    const isLoop = text === 'PERFORM' && [1, 2].some(ahead => opensLoop(sentence[index + ahead]?.text, ahead));
    if (text === 'IF' || text === 'EVALUATE' || text === 'SEARCH' || isLoop) open.push(text);
    else if (text.startsWith('END-') && open.includes(text.slice(4))) open.length = open.lastIndexOf(text.slice(4));
  });
  const innermost = open.at(-1);
  if (innermost === undefined) return [];
  return innermost === 'PERFORM' ? ['END-PERFORM'] : [innermost === 'IF' ? 'ELSE' : 'WHEN', `END-${innermost}`];
}

function opensLoop(word: string | undefined, distance: number): boolean {
  return distance === 1 ? /^(UNTIL|VARYING|WITH|TEST|FOREVER)$/.test(word ?? '') : word === 'TIMES';
}
