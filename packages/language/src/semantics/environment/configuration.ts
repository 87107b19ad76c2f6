/** The CONFIGURATION SECTION: the names that it declares and the conventions that it sets. */
import type * as syntax from '../../syntax/tree';
import { clauseOf } from '../clauses';
import type { Context } from '../context';
import { declarePrintingName, isPrintingSystemName } from '../data/printing';
import { checkConstant } from '../expressions/constants';
import { isIntrinsicName } from '../expressions/functions';
import { literalText } from '../expressions/literals';
import { declareUnique, resolveAs } from '../names';
import { declareClassName } from '../objects/definitions';
import { declareAlphabet, declareClass, declareSymbolicCharacters, weightsOf } from './alphabets';
import { isSystemName, switchNumberOf } from './devices';

/** The symbols that mean something else in a PICTURE. */
const NOT_A_CURRENCY_SYMBOL = /[0-9ABCDNPRSVXZ *+\-,./;()"'=]/i;

export function checkConfiguration(context: Context, clauses: readonly syntax.ConfigurationClause[]): void {
  // Symbolic characters may name an alphabet that follows them, and a class may use symbolic characters.
  const turn = ({ kind }: syntax.ConfigurationClause) =>
    kind === 'class' ? 2 : kind === 'symbolic-characters' ? 1 : 0;
  for (const clause of clauses.toSorted((one, other) => turn(one) - turn(other))) checkClause(context, clause);

  // Last, because HIGH-VALUE and LOW-VALUE keep their native meaning within SPECIAL-NAMES.
  const sequence = clauseOf(clauses, 'program-collating-sequence');
  const alphabet = sequence && resolveAs(context, sequence.alphabet, 'alphabet');
  if (!alphabet) return;
  context.program.collatingSequence = weightsOf(alphabet);
  context.configuration.lowValue = alphabet.positions?.at(0)?.at(0) ?? 0x00;
  context.configuration.highValue = alphabet.positions?.at(-1)?.at(-1) ?? 0xff;
}

function checkClause(context: Context, clause: syntax.ConfigurationClause): void {
  const { configuration } = context;
  switch (clause.kind) {
    case 'debugging-mode':
      configuration.debuggingMode = true;
      return;
    case 'decimal-point-is-comma':
      configuration.picture = { ...configuration.picture, decimalPointIsComma: true };
      context.program.decimalPointIsComma = true;
      return;
    case 'numeric-sign':
      configuration.defaultSign = clause;
      return;
    case 'currency':
      return checkCurrency(context, clause.sign, clause.pictureSymbol);
    case 'mnemonic':
      return declareMnemonic(context, clause);
    case 'alphabet':
      return declareAlphabet(context, clause);
    case 'class':
      return declareClass(context, clause.name, clause.ranges);
    case 'symbolic-characters':
      return declareSymbolicCharacters(context, clause);
    case 'symbolic-constants':
      for (const { name, value } of clause.constants) {
        declareUnique(context, { kind: 'constant', name: name.name, span: name.span, definition: value }, name, true);
      }
      return;
    case 'intrinsic-functions':
      return freeIntrinsics(context, clause.all, clause.names);
    case 'repository-entry':
      return checkRepositoryEntry(context, clause);
    case 'cursor':
    case 'crt-status':
      configuration.screenClauses = [...(configuration.screenClauses ?? []), clause];
      return;
    case 'printing-mode':
    case 'positioning-unit':
      return declarePrintingName(context, clause);
    case 'unsupported':
      return context.cannotRun(clause.construct, clause.span);
    // Every call is made in the same way here, and no segment is ever overlaid.
    case 'call-convention':
    case 'segment-limit':
    case 'program-collating-sequence':
    case 'commentary':
      return;
  }
}

function checkCurrency(context: Context, signNode: syntax.Literal, symbolNode = signNode): void {
  const sign = checkConstant(context, signNode);
  const symbol = symbolNode === signNode ? sign : checkConstant(context, symbolNode);
  if (!sign || !symbol) return;
  // As written where possible: a yen sign would come back from its byte as a backslash.
  const written = symbolNode.kind === 'string-literal' ? symbolNode.value : undefined;
  const currencySymbol = written ?? (symbol.kind === 'text' ? literalText(context, symbol) : '');
  if (sign.kind !== 'text' || [...currencySymbol].length !== 1 || NOT_A_CURRENCY_SYMBOL.test(currencySymbol)) {
    const message = 'The currency symbol must be one character that has no other meaning in a PICTURE.';
    return context.error('invalid-currency', message, symbolNode.span);
  }
  if (sign.bytes.length > 1) context.cannotRun('a currency sign of more than one byte', signNode.span);
  context.configuration.picture = { ...context.configuration.picture, currencySymbol };
  context.configuration.currencySign = sign.bytes[0];
  context.program.currencySymbol = literalText(context, sign);
}

function declareMnemonic(context: Context, clause: syntax.MnemonicClause): void {
  const { systemName, mnemonic, onStatus, offStatus } = clause;
  const switchNumber = switchNumberOf(systemName.name);
  if (switchNumber === undefined && (onStatus || offStatus)) {
    const message = `${systemName.name} is not a switch. Switches are named SWITCH-0, SWITCH-1 and so on.`;
    context.error('unknown-system-name', message, systemName.span);
  } else if (switchNumber === undefined) {
    if (!isSystemName(systemName.name) && !isPrintingSystemName(systemName.name)) {
      context.warning('unknown-system-name', `${systemName.name} is not a known system name.`, systemName.span);
    }
    if (!mnemonic) return;
    const { name, span } = mnemonic;
    declareUnique(context, { kind: 'mnemonic', name, span, systemName: systemName.name }, mnemonic, true);
    return;
  }

  const named = ({ name, span }: syntax.Name) => ({ name, span, switchNumber: switchNumber ?? 0 });
  if (mnemonic) declareUnique(context, { kind: 'switch', ...named(mnemonic) }, mnemonic, true);
  if (onStatus) declareUnique(context, { kind: 'switch-status', ...named(onStatus), on: true }, onStatus, true);
  if (offStatus) declareUnique(context, { kind: 'switch-status', ...named(offStatus), on: false }, offStatus, true);
}

function freeIntrinsics(context: Context, all: boolean, names: readonly syntax.Name[]): void {
  for (const { name, span } of names) {
    if (!isIntrinsicName(name)) context.error('undefined-function', `There is no intrinsic function ${name}.`, span);
  }
  const before = context.configuration.bareIntrinsics;
  context.configuration.bareIntrinsics =
    all || before === 'all' ? 'all' : new Set([...before, ...names.map(({ name }) => name)]);
}

function checkRepositoryEntry(context: Context, entry: syntax.RepositoryEntry): void {
  const { configuration } = context;
  const { name } = entry.name;
  if (entry.type === 'FUNCTION') {
    const externalName = entry.externalName?.toUpperCase() ?? name;
    configuration.userFunctions = new Map([...configuration.userFunctions, [name, externalName]]);
  } else if (entry.type === 'PROGRAM') {
    // CALL may use the word in place of a literal.
    const { span } = entry.name;
    const value = entry.externalName ?? entry.name.spelling;
    const definition = { kind: 'string-literal', category: 'alphanumeric', value, span } as const;
    declareUnique(context, { kind: 'constant', name, span, definition }, entry.name, true);
  } else if (entry.type === 'CLASS') {
    context.repositoryClasses.push(declareClassName(context, entry.name, entry.externalName));
  } else if (entry.type === 'INTERFACE') {
    context.cannotRun(`${entry.type} ${name}`, entry.span);
    context.lacksDeclarations = true;
  }
}
