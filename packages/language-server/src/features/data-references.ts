/** The data that some lines name, as expressions for a debugger. */
import { declaredSymbols, type Location, type Token, uniqueName, withNestedPrograms } from '@cobol-studio/language';
import type { DataReference } from '../editor-types';
import { comparePlaces, distinct, originalToken, placeKey, standingPlace } from '../names/places';
import type { View } from '../workspace/view';

const isData = ({ kind }: { kind: string }) => kind === 'data-item' || kind === 'condition-name' || kind === 'file';

/** Lines are counted from 1. A copybook that is included twice is read as at its first COPY. */
export function dataReferences({ analysis, file }: View, first: number, last: number): DataReference<Location>[] {
  const isWanted = (token: Token) => {
    const { path, number } = originalToken(token).line;
    return path === file.path && number >= first && number <= last;
  };
  const references: DataReference<Location>[] = [];
  const add = (token: Token, expression: string, role: DataReference['role']) =>
    references.push({ place: standingPlace({ first: token, last: token }), expression, role });

  for (const program of withNestedPrograms(analysis.programs)) {
    for (const symbol of declaredSymbols(program)) {
      const token = symbol.span?.first;
      if (token && isData(symbol) && isWanted(token)) add(token, uniqueName(program, symbol), 'declaration');
    }
  }

  const uses = analysis.uses.filter(({ target, span }) => isData(target) && isWanted(span.first));
  const names = new Set(uses.map(({ span }) => span.first));
  const { tokens } = analysis.syntax;
  for (let index = 0; index < tokens.length; index++) {
    if (!names.has(tokens[index])) continue;
    const end = endOfQualifiers(tokens, index);
    const whole = tokens.slice(index, endOfParentheses(tokens, end));
    // Evaluating a function, such as RANDOM, could change what the program does next.
    if (!whole.some(({ text }) => text === 'FUNCTION')) add(tokens[index], textOf(whole), 'operand');
    for (let owner = index + 2; owner < end; owner += 2) {
      if (isWanted(tokens[owner])) add(tokens[owner], textOf(tokens.slice(owner, end)), 'qualifier');
    }
    index = end - 1;
  }
  return distinct(references, ({ place }) => placeKey(place)).sort((one, other) =>
    comparePlaces(one.place, other.place),
  );
}

function endOfQualifiers(tokens: readonly Token[], name: number): number {
  let end = name + 1;
  while (['OF', 'IN'].includes(tokens[end]?.text) && tokens[end + 1]?.kind === 'word') end += 2;
  return end;
}

/** Subscripts, and then reference modification. */
function endOfParentheses(tokens: readonly Token[], start: number): number {
  let end = start;
  let depth = 0;
  for (let index = start; index < tokens.length && tokens[index].kind !== 'period'; index++) {
    const symbol = tokens[index].kind === 'symbol' ? tokens[index].text : '';
    if (symbol === '(') depth++;
    else if (depth === 0) break;
    else if (symbol === ')' && --depth === 0) end = index + 1;
  }
  return end;
}

function textOf(tokens: readonly Token[]): string {
  const separators = { none: '', space: ' ', comma: ', ' };
  return tokens.map((token, index) => (index === 0 ? '' : separators[token.separator]) + token.image).join('');
}
