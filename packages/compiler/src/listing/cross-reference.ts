/** XREF: each name, where it is defined, and each line that uses it with a letter for how. */
import { type Analysis, declaredSymbols, type NameUse, type Span, type Token } from '@cobol-studio/language';
import { type UseTarget, verbList, withNestedPrograms } from '@cobol-studio/language';
import { tabulate } from './columns';
import type { ListedLines } from './listed-lines';

/** Where a token stands: outside the PROCEDURE DIVISION, in a PERFORM, among arguments, or anywhere else. */
type Standing = 'declaration' | 'perform' | 'arguments' | 'statement';

const REFERENCES_IN_A_ROW = 10;
const LEGEND = 'A argument, D declaration, P PERFORM, R read, S set; * implicit, # in another source';

export function crossReference(analysis: Analysis, lines: ListedLines): string[] {
  const programs = withNestedPrograms(analysis.programs);
  const declared = programs.flatMap(program => [
    ...declaredSymbols(program),
    ...program.sections,
    ...program.paragraphs,
  ]);
  const references = new Map<UseTarget | string, string[]>(declared.map(target => [target, []]));
  const standings = standingsOf(analysis.syntax.tokens);
  const position = new Map(analysis.syntax.tokens.map((token, index) => [token, index]));
  const inOrder = analysis.uses.toSorted(
    (one, other) => (position.get(one.span.first) ?? 0) - (position.get(other.span.first) ?? 0),
  );
  for (const use of inOrder) {
    const key = use.target.kind === 'called-program' ? use.target.name : use.target;
    const list = references.get(key) ?? [];
    references.set(key, list);
    const reference = (lines.labelOf(use.span) ?? '*') + letterOf(use, standings.get(use.span.first));
    if (list.at(-1) !== reference) list.push(reference);
  }

  const definitionOf = (span: Span | undefined, absent: string) => (span && lines.labelOf(span)) ?? absent;
  const entries = [...references].flatMap(([target, list]) => {
    if (typeof target === 'string') {
      return { name: target, definition: definitionOf(programs.find(each => each.name === target)?.span, '#'), list };
    }
    const definition = definitionOf('span' in target ? target.span : undefined, '*');
    return target.name && (definition !== '*' || list.length > 0) ? { name: target.name, definition, list } : [];
  });
  entries.sort((one, other) => Number(one.name > other.name) - Number(one.name < other.name));

  const rows = [['DEFINITION', 'NAME', 'REFERENCES']];
  for (const { name, definition, list } of entries) {
    for (let start = 0; start === 0 || start < list.length; start += REFERENCES_IN_A_ROW) {
      const part = list.slice(start, start + REFERENCES_IN_A_ROW).join(' ');
      rows.push(start === 0 ? [definition, name, part] : ['', '', part]);
    }
  }
  return [...tabulate(rows, [0]), '', LEGEND];
}

function letterOf({ target, access }: NameUse<UseTarget>, standing: Standing | undefined): string {
  if (standing === 'declaration') return 'D';
  if (standing === 'arguments') return 'A';
  if (standing === 'perform' && (target.kind === 'paragraph' || target.kind === 'section')) return 'P';
  return access === 'write' ? 'S' : 'R';
}

function standingsOf(tokens: readonly Token[]): Map<Token, Standing> {
  const verbs = new Set<string>(verbList);
  const standings = new Map<Token, Standing>();
  let inProcedure = false;
  let verb = '';
  let hasArguments = false;
  tokens.forEach((token, index) => {
    const word = token.kind === 'word' ? token.text : '';
    if (word === 'DIVISION') inProcedure = tokens[index - 1]?.text === 'PROCEDURE';
    if (verbs.has(word) || token.kind === 'period') verb = word;
    if (word === 'USING') hasArguments = verb === 'CALL' || verb === 'INVOKE';
    else if (word === verb && (verb !== '' || token.kind === 'period')) hasArguments = false;
    else if (['RETURNING', 'GIVING', 'END-CALL', 'END-INVOKE', 'WHEN'].includes(word)) hasArguments = false;
    const inStatement = hasArguments ? 'arguments' : verb === 'PERFORM' ? 'perform' : 'statement';
    standings.set(token, inProcedure ? inStatement : 'declaration');
  });
  return standings;
}
