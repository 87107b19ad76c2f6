/** Puts what the rules declare into a program, with any headers that it lacks. */
import type { syntax, Token } from '@cobol-studio/language';
import type { Edits } from '../edits';

export function addEntries(edits: Edits, { data, procedure, span }: syntax.Program, entries: readonly string[]): void {
  if (entries.length === 0) return;
  const next = data?.sections.find(section => section.kind !== 'file-section');
  const headerEnd =
    next?.kind === 'storage-section' && next.storage === 'WORKING-STORAGE' && edits.neighbour(next.span.first, 2);
  if (headerEnd) return edits.apply(headerEnd, { linesAfter: [...entries] });
  const lines = [...(data ? [] : ['DATA DIVISION.']), 'WORKING-STORAGE SECTION.', ...entries];
  const following = (next ?? procedure)?.span.first;
  if (following) edits.apply(following, { linesBefore: lines });
  else edits.apply((data?.span ?? span).last, { linesAfter: lines });
}

export function addSymbolicConstants(edits: Edits, program: syntax.Program, definitions: readonly string[]): void {
  if (definitions.length === 0) return;
  const clause = (ending: string) => [
    '    SYMBOLIC CONSTANT',
    ...definitions.map((text, index) => `        ${text}${index === definitions.length - 1 ? ending : ''}`),
  ];
  const tokens = edits.tokensIn(program.span);
  const find = (...words: string[]) => tokens.find(({ text }) => words.includes(text));
  const header = find('SPECIAL-NAMES');
  const headerEnd = header && edits.neighbour(header, 1);
  if (headerEnd)
    return edits.apply(headerEnd, { linesAfter: clause(keepsClauses(edits, program, headerEnd) ? '' : '.') });

  const lines = [
    ...(program.environment ? [] : ['ENVIRONMENT DIVISION.']),
    ...(find('CONFIGURATION') ? [] : ['CONFIGURATION SECTION.']),
    'SPECIAL-NAMES.',
    ...clause('.'),
  ];
  const following = find('REPOSITORY', 'INPUT-OUTPUT', 'FILE-CONTROL', 'DATA', 'WORKING-STORAGE', 'PROCEDURE');
  edits.apply(following ?? program.span.last, following ? { linesBefore: lines } : { linesAfter: lines });
}

/** Whether SPECIAL-NAMES has a clause that stays, and so a period of its own. */
function keepsClauses(edits: Edits, program: syntax.Program, before: Token): boolean {
  const clause = program.environment?.configuration.find(({ span }) => span.first === edits.neighbour(before, 1));
  return clause !== undefined && (clause.kind !== 'numeric-sign' || keepsClauses(edits, program, clause.span.last));
}
