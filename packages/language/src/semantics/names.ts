/** From a name as it is written to what it stands for, with the errors on the way and the record of its use. */
import type { DataItem } from '../model';
import type * as syntax from '../syntax/tree';
import type { Context } from './context';
import type { Match } from './scope';
import { type Declared, KIND_NAMES } from './symbols';
import { placeOf, suggestion } from './wording';

export type Access = 'read' | 'write';
type AnyName = syntax.Name | syntax.QualifiedName;

/** Registers that other compilers supply, for features that cannot run here. */
const FOREIGN_REGISTERS = new Set(
  `COB-CRT-STATUS JSON-CODE JSON-STATUS XML-CODE XML-EVENT XML-TEXT XML-NTEXT SORT-CONTROL
   SORT-CORE-SIZE SORT-FILE-SIZE SORT-MESSAGE SORT-MODE-SIZE SHIFT-IN SHIFT-OUT`.split(/\s+/),
);

/** Each suggestion looks at every name, so a program with a flood of errors gets them for the first only. */
const MAX_SUGGESTIONS = 100;

export function qualified(node: AnyName): syntax.QualifiedName {
  return 'qualifiers' in node ? node : { name: node, qualifiers: [], span: node.span };
}

/** `A OF B`. */
export function fullName(node: syntax.QualifiedName): string {
  return [node.name, ...node.qualifiers].map(part => part.name).join(' OF ');
}

function hasObjectSuffix(node: syntax.QualifiedName): boolean {
  return (node as Partial<syntax.Reference>).suffixes !== undefined;
}

function matchesOf(context: Context, node: syntax.QualifiedName): Match[] {
  if (hasObjectSuffix(node)) return [];
  const qualifiers = node.qualifiers.map(qualifier => qualifier.name);
  return context.scope.find(node.name.name, qualifiers);
}

/** Looks without reporting or recording. Of an ambiguous name it gives the first meaning. */
export function peek(context: Context, node: AnyName): Declared | undefined {
  return matchesOf(context, qualified(node)).at(0)?.symbol;
}

/** `fits` settles an ambiguity where the place of the name allows only some of its meanings. */
export function resolve(
  context: Context,
  written: AnyName,
  access: Access = 'read',
  fits?: (symbol: Declared) => boolean,
): Declared | undefined {
  const node = qualified(written);
  let matches = matchesOf(context, node);
  if (matches.length === 0) return reportUndefined(context, node);
  if (matches.length > 1 && fits && matches.some(match => fits(match.symbol))) {
    matches = matches.filter(match => fits(match.symbol));
  }
  if (matches.length > 1 && context.program.options.foldedNames === 'none') {
    const alike = matches.filter(({ symbol }) => symbol.span?.first.image === node.name.spelling);
    if (alike.length > 0) matches = alike;
  }
  if (matches.length > 1) return reportAmbiguous(context, node, matches);

  const [{ symbol, qualifiers }] = matches;
  recordUse(context, symbol, node.name, access);
  const item = symbol.kind === 'condition-name' ? symbol.variable : symbol;
  if (access === 'write' && item.kind === 'data-item' && item.area.isConstant) {
    context.error('constant-changed', `${symbol.name} is in the CONSTANT SECTION, so it cannot be changed.`, node.span);
  }
  qualifiers.forEach((qualifier, index) => recordUse(context, qualifier, node.qualifiers[index], 'read'));
  return symbol;
}

export function resolveAs<Kind extends Declared['kind']>(
  context: Context,
  node: AnyName,
  kind: Kind,
  access: Access = 'read',
  fits: (symbol: Extract<Declared, { kind: Kind }>) => boolean = () => true,
): Extract<Declared, { kind: Kind }> | undefined {
  const hasKind = (symbol: Declared): symbol is Extract<Declared, { kind: Kind }> => symbol.kind === kind;
  const symbol = resolve(context, node, access, candidate => hasKind(candidate) && fits(candidate));
  if (!symbol || hasKind(symbol)) return symbol;
  return reportWrongKind(context, symbol, KIND_NAMES[kind], node);
}

/** A data item that can be relied on. Subscripts are the caller's concern. */
export function resolveItem(
  context: Context,
  node: AnyName,
  access: Access = 'read',
  fits?: (item: DataItem) => boolean,
): DataItem | undefined {
  const item = resolveAs(context, node, 'data-item', access, fits);
  if ('pointer' in node && node.pointer) return context.cannotRun('-> in this place', node.span);
  return item && !context.doubtfulItems.has(item) ? item : undefined;
}

export function reportWrongKind(context: Context, symbol: Declared, wanted: string, node: syntax.Node): undefined {
  const message = `${symbol.name} is ${KIND_NAMES[symbol.kind]}, but ${wanted} is needed here.`;
  return context.error('wrong-kind-of-name', message, node.span);
}

/** Declares a name that no qualifier could tell from another. */
export function declareUnique(context: Context, symbol: Declared, name: syntax.Name, isGlobal: boolean): boolean {
  const earlier = context.scope.declaredHere(name.name).find(other => other.kind === symbol.kind);
  if (!earlier?.span) {
    context.scope.declare(symbol, isGlobal);
    return true;
  }
  context.error('duplicate-name', `${name.name} is already defined (${placeOf(earlier.span)}).`, name.span);
  return false;
}

/** Reports a name for the first time only. */
export function reportUndefinedOnce(context: Context, name: string, node: syntax.Node, hint: () => string): undefined {
  // Whether this use is the first depends on other statements.
  context.statementMemo?.disturb();
  if (context.lacksDeclarations || context.undefinedNames.has(name)) return undefined;
  context.undefinedNames.add(name);
  const advice = context.undefinedNames.size <= MAX_SUGGESTIONS ? hint() : '';
  return context.error('undefined-name', `${name} is not defined.${advice}`, node.span);
}

function recordUse(context: Context, symbol: Declared, name: syntax.Name, access: Access): void {
  context.findings.use(symbol, name.span, access);
}

function reportUndefined(context: Context, node: syntax.QualifiedName): undefined {
  const { scope } = context;
  if (hasObjectSuffix(node)) {
    return context.error('wrong-kind-of-name', 'A data item is needed here, without AS or ::.', node.span);
  }
  if (FOREIGN_REGISTERS.has(node.name.name)) return context.cannotRun(node.name.name, node.span);
  const unknown = [node.name, ...node.qualifiers].find(part => scope.find(part.name).length === 0);
  if (unknown) {
    const spanOf = (name: string) => scope.find(name).at(0)?.symbol.span;
    const hint = () => suggestion(unknown.name, scope.visibleNames(), spanOf);
    return reportUndefinedOnce(context, unknown.name, unknown, hint);
  }
  const hint = () => ` Did you mean ${describe(context, scope.find(node.name.name)[0].symbol)}?`;
  return reportUndefinedOnce(context, fullName(node), node, hint);
}

function reportAmbiguous(context: Context, node: syntax.QualifiedName, matches: readonly Match[]): undefined {
  const meanings = matches.slice(0, 3).map(match => describe(context, match.symbol));
  const rest = matches.length > meanings.length ? ` or ${matches.length - meanings.length} more` : '';
  const message = `${fullName(node)} is ambiguous: it could be ${meanings.join(' or ')}${rest}.`;
  return context.error('ambiguous-name', message, node.span);
}

/** `NAME OF CUSTOMER (CUSTOMER.cbl:3)`. */
function describe(context: Context, symbol: Declared): string {
  const names: string[] = [];
  for (let part: Declared | undefined = symbol; part; part = context.scope.ownerOf(part)) {
    if (part.name) names.push(part.name);
  }
  return names.join(' OF ') + (symbol.span ? ` (${placeOf(symbol.span)})` : '');
}
