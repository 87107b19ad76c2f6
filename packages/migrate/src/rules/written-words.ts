/** Rules that go by a file's words as they are written, before COPY and REPLACE: m0107, m0602 and m0607. */
import { declaredSymbols, reservedWords, type Token, withNestedPrograms } from '@cobol-studio/language';
import { type Edits, placeOf } from '../edits';
import type { SourceContext } from './context';

const LONGEST_NAME = 30;

/** Words of later standards that NetCOBOL may reserve, although this compiler lets them be names. */
const LATER_WORDS = ['RESUME', 'ALIGNED', 'ANYCASE', 'EC', 'EO', 'RETRY', 'SYSTEM-DEFAULT', 'USER-DEFAULT', 'VALIDATE'];

/** After these, a word names something outside the program. */
const BEFORE_OUTSIDE_NAME = ['COPY', 'PROGRAM', 'FUNCTION', 'INCLUDE'];

export function chooseNewNames({ analysis, edits, directives }: SourceContext): void {
  const freed = directives.flatMap(({ name, value }) =>
    name === 'REMOVE' && value ? value.toUpperCase().split(/\s+/) : [],
  );
  const declared = new Set(
    withNestedPrograms(analysis.programs)
      .flatMap(program => [...declaredSymbols(program), ...program.paragraphs, ...program.sections])
      .flatMap(symbol => (symbol.span && symbol.name) ?? []),
  );
  for (const name of declared) {
    const isReserved = reservedWords('netcobol').has(name) || LATER_WORDS.includes(name);
    if (!isReserved || (reservedWords('microfocus').has(name) && !freed.includes(name))) continue;
    const withSuffix = (suffix: string) => name.slice(0, LONGEST_NAME - suffix.length) + suffix;
    let spelling = withSuffix('-RV');
    for (let count = 2; declared.has(spelling); count++) spelling = withSuffix(`-RV${count}`);
    edits.renamed.set(name, spelling);
  }
}

export function convertWrittenWords(edits: Edits, tokens: readonly Token[], inclusion: string): void {
  let statement: Token | undefined;
  let inExec = false;
  for (const [index, token] of tokens.entries()) {
    const previous = tokens[index - 1]?.text;
    if (token.text === 'EXEC' || token.text === 'END-EXEC') inExec = token.text === 'EXEC';
    if (token.text === 'COPY') statement = token;
    else if (token.kind === 'period' && tokens[index + 1]?.separator !== 'none') statement = undefined;

    if (token.text === 'REPLACING' && statement) {
      edits.report(statement, 'm0602', 'W', 'Check that REPLACING still matches the text of the converted copybook.');
    } else if (token.text === 'REPLACE' && !inExec && !['OFF', 'LAST'].includes(tokens[index + 1]?.text)) {
      edits.report(token, 'm0607', 'W', 'Check that REPLACE still matches the converted text.');
    }

    const spelling = token.kind === 'word' ? edits.renamed.get(token.text) : undefined;
    if (!spelling || BEFORE_OUTSIDE_NAME.includes(previous) || (inExec && previous !== ':')) continue;
    if (previous === 'PROGRAM-ID' || tokens[index - 2]?.text === 'PROGRAM-ID') continue;
    const edit = edits.in(inclusion).get(placeOf(token));
    const isLowerCase = token.image === token.image.toLowerCase();
    if (edit?.text === undefined)
      edits.apply(token, { text: isLowerCase ? spelling.toLowerCase() : spelling }, inclusion);
    edits.report(token, 'm0107', 'I', `${token.text} is reserved in NetCOBOL, and is now ${spelling}.`);
  }
}
