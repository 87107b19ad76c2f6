/** The reasons for which a rename is refused. */
import {
  type Analysis,
  type Dialect,
  locate,
  lookUpName,
  reservedWords,
  type Span,
  type Token,
  walkActions,
  walkWrittenStatements,
  withNestedPrograms,
} from '@cobol-studio/language';
import { mentions } from '../../names/mentions';
import { contains, placeKey } from '../../names/places';
import { type CobolSymbol, declarations } from '../../names/symbol-at';
import { Refusal } from '../../rewriting/file-edit';
import { firstChange, placeName, refuseNewErrors } from '../../rewriting/trial';

export function refuseUnfitName(name: string, isProcedure: boolean, dialect: Dialect): void {
  if (!/^(?!-)[\p{L}\p{N}\p{M}_－−-]+(?<!-)$/u.test(name)) {
    throw new Refusal(`"${name}" is no COBOL name. Use letters, digits and hyphens, with no hyphen at either end.`);
  }
  if (!isProcedure && /^[\d-]+$/.test(name))
    throw new Refusal('Only a paragraph or a section may have no letter in its name.');
  if ([...name].length > dialect.nameLength) {
    throw new Refusal(`A name has at most ${dialect.nameLength} characters in the ${dialect.name} dialect.`);
  }
  if (reservedWords(dialect.name).has(name.toUpperCase()))
    throw new Refusal(`${name.toUpperCase()} is a reserved word.`);
}

/** In any program that can see the old name, the new one must mean nothing yet. */
export function refuseClash(analysis: Analysis, isTarget: (symbol: CobolSymbol) => boolean, newName: string): void {
  const name = newName.toUpperCase();
  const oldName = declarations(analysis).find(isTarget)?.name ?? '';
  for (const program of withNestedPrograms(analysis.programs)) {
    const procedures = [...program.sections, ...program.paragraphs];
    if (![...lookUpName(program, oldName), ...procedures].some(isTarget)) continue;
    const other = [...lookUpName(program, name), ...procedures].find(symbol => symbol.name === name);
    if (other) throw new Refusal(`${name} is already defined${other.span ? ` (${placeName(other.span)})` : ''}.`);
  }
}

/** A name in code that was not understood may be this one, and would be left behind. */
export function refuseUnresolved(analysis: Analysis, name: string): void {
  const keyOf = (token: Token) => placeKey(locate({ first: token, last: token }));
  const resolved = new Set(
    mentions(analysis, (_, span) => span.first.text === name).map(({ span }) => keyOf(span.first)),
  );
  const unread = analysis.unsupported.filter(({ construct }) => !construct.startsWith('EXEC')).map(({ span }) => span);
  const faults = analysis.diagnostics.filter(({ severity }) => severity === 'error').map(({ span }) => locate(span));
  walkWrittenStatements(analysis.syntax.tree, ({ kind, span }) => {
    if (kind === 'invalid' || (kind !== 'exec' && faults.some(fault => contains(locate(span), fault))))
      unread.push(span);
  });
  for (const token of analysis.syntax.tokens) {
    if (token.text !== name || token.kind !== 'word' || resolved.has(keyOf(token))) continue;
    const span = { first: token, last: token };
    if (unread.some(extent => contains(locate(extent), locate(span)))) {
      throw new Refusal(`${name} stands at ${placeName(span)} in code that has an error or is not supported.`);
    }
  }
}

export function requireSameMeaning(before: Analysis, after: Analysis, oldName: string, newName: string): void {
  const isSame = (old: Token, now: Token) => old.image === now.image || (old.text === oldName && now.image === newName);
  const changed = firstChange(before.syntax.tokens, after.syntax.tokens, isSame);
  if (changed) {
    const place = placeName({ first: changed, last: changed });
    throw new Refusal(
      `The text at ${place} would be read differently, as when REPLACING matches the old or the new name.`,
    );
  }
  refuseNewErrors(before, after);
  const [old, now] = [bindingsOf(before), bindingsOf(after)];
  const rebound = before.uses.find((_, index) => old[index] !== now[index]);
  if (rebound) throw new Refusal(`The name at ${placeName(rebound.span)} would mean something else.`);

  const [oldPairs, newPairs] = [actionCounts(before), actionCounts(after)];
  const statement = oldPairs.find(({ count }, index) => count !== newPairs[index]?.count);
  if (statement) throw new Refusal(`CORRESPONDING at ${placeName(statement.span)} pairs items by this name.`);
}

/** For each use, the position of its declaration among all, in the order of the text. */
function bindingsOf(analysis: Analysis): (number | undefined)[] {
  const keyOf = ({ line, start }: Token) => `${line.path}:${line.number}:${start}`;
  const positions = new Map(analysis.syntax.tokens.map((token, index) => [keyOf(token), index]));
  return analysis.uses.map(({ target }) =>
    'span' in target && target.span ? positions.get(keyOf(target.span.first)) : undefined,
  );
}

/** The model has one move or computation for each pair that corresponds. */
function actionCounts({ programs }: Analysis) {
  const counts: { span: Span; count: number }[] = [];
  for (const program of withNestedPrograms(programs)) {
    walkActions(program, (action, statement) => {
      if (action === statement) counts.push({ span: statement.span, count: 0 });
      if (action.kind === 'move') counts[counts.length - 1].count++;
      if (action.kind === 'arithmetic') counts[counts.length - 1].count += action.computations.length;
    });
  }
  return counts;
}
