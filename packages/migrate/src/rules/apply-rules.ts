/** Runs the rules over each program of a source. */
import type { syntax } from '@cobol-studio/language';
import { convertComparisons } from './comparisons';
import type { ProgramContext, SourceContext } from './context';
import { convertCompX, convertNationalValues, convertReportConstants, convertTopLevelTables } from './data-entries';
import { addEntries, addSymbolicConstants } from './declarations';
import { convertAssignments, convertNumericSign, convertSplitKeys, convertSwitches } from './environment';
import { convertInitialize, convertMoves } from './moves';
import { chooseNewNames } from './written-words';

/** Subscripts are added before any rule copies the text of an operand. */
const rules: readonly ((context: ProgramContext) => void)[] = [
  convertSwitches,
  convertNumericSign,
  convertAssignments,
  convertSplitKeys,
  convertReportConstants,
  convertTopLevelTables,
  convertCompX,
  convertNationalValues,
  convertComparisons,
  convertMoves,
  convertInitialize,
];

export function applyRules(source: SourceContext): void {
  chooseNewNames(source);
  for (const outermost of source.analysis.syntax.tree.units) {
    if (outermost.kind !== 'program') continue;
    const newConstants = new Set(directiveConstantsIn(source, outermost));
    const convert = (program: syntax.Program): void => {
      const context = { ...source, program, outermost, newConstants, newEntries: new Set<string>() };
      for (const rule of rules) rule(context);
      addEntries(source.edits, program, [...context.newEntries]);
      program.nested.forEach(convert);
    };
    convert(outermost);
    addSymbolicConstants(source.edits, outermost, [...newConstants]);
  }
}

/** What CONSTANT directives define and the program's text uses. */
function directiveConstantsIn(
  { directives, edits, targets, isMigrated }: SourceContext,
  program: syntax.Program,
): string[] {
  if (isMigrated) return [];
  const literals = new Map(directives.flatMap(({ constant }) => (constant ? [[constant.name, constant.literal]] : [])));
  const declared = new Set([...targets.values()].map(target => target.name));
  const tokens = edits.tokensIn(program.span);
  const isUsed = (name: string) =>
    tokens.some(({ kind, text }) => (kind === 'picture' ? text.includes(`(${name})`) : text === name));
  return [...literals].flatMap(([name, literal]) =>
    isUsed(name) && !declared.has(name) ? `${name} IS ${literal}` : [],
  );
}
