import type { Diagnostic } from '../diagnostics';
import { controlFlow } from '../flow/control-flow';
import type { Program, Statement } from '../model';
import type { Span } from '../source/span';
import type { Mentions } from './mentions';

export function unreachableCode(program: Program, mentions: Mentions): Diagnostic[] {
  const mentioned = program.paragraphs.filter(({ name, section }) => mentions.mayHide(name ?? section?.name));
  const { paragraphs, reachable } = controlFlow(program, mentioned);
  const found: Diagnostic[] = [];
  const report = (message: string, start: Span, statements: readonly Statement[]) => {
    if (start.first.copy || statements.every(isFormality)) return;
    const span = { first: start.first, last: statements[statements.length - 1].span.last };
    found.push({ severity: 'info', code: 'unreachable-code', message, span });
  };
  for (const { paragraph, deadRuns } of paragraphs) {
    if (reachable.has(paragraph)) {
      for (const run of deadRuns) report('This code can never run.', run[0].span, run);
    } else {
      const name = paragraph.name ?? paragraph.section?.name ?? 'This code';
      report(`${name} can never run: nothing leads to it.`, paragraph.span, paragraph.sentences.flat());
    }
  }
  return found;
}

/** An EXIT paragraph or a second GOBACK is written by habit, and does no harm. */
function isFormality({ kind }: Statement): boolean {
  return kind === 'continue' || kind === 'exit' || kind === 'stop-run';
}
