/** For TRACE, COUNT, PROFILE and COVERAGE: tells the runtime's monitor of each paragraph, statement and branch. */
import { type Action, locate, nestedBlocks, type Program, type Statement } from '@cobol-studio/language';
import type { MonitoredParagraph, MonitoredStatement, MonitorSettings, StatementTable } from '@cobol-studio/runtime';
import type { Declaration } from '../../ir/instructions';
import { construct, data, method, variable } from '../../ir/values';
import type { Builder } from '../builder';

const MONITOR = variable('monitor');

export class Counters {
  private readonly files: string[] = [];
  private readonly paragraphs: MonitoredParagraph[] = [];
  private readonly statements: MonitoredStatement[] = [];
  private readonly branches = new Map<readonly Statement[], number>();

  constructor(private readonly outermost: Program) {}

  enterParagraph(code: Builder): void {
    const { paragraph, program } = code;
    if (!paragraph) return;
    const { file, line } = locate(paragraph.span);
    const name = paragraph.name ?? paragraph.section?.name ?? '';
    code.evaluate(method(MONITOR, 'paragraph', this.paragraphs.push({ program: program.name, name, file, line }) - 1));
  }

  enterStatement(code: Builder, statement: Statement): void {
    const { file: path, line } = locate(statement.span);
    if (!this.files.includes(path)) this.files.push(path);
    const file = this.files.indexOf(path);
    const previous = this.statements.at(-1);
    const blocks = alternativesOf(statement);
    const written = blocks.filter(block => block.length > 0);
    for (const block of written) if (!this.branches.has(block)) this.branches.set(block, this.branches.size);
    const row: MonitoredStatement = {
      verb: statement.span.first.text,
      paragraph: this.paragraphs.length - 1,
      file,
      line,
      place: previous?.file === file && previous.line === line ? previous.place + 1 : 1,
      ...(written.length > 0 && {
        branches: written.flatMap(block => this.branches.get(block) ?? []),
        hasImpliedBranch: written.length < blocks.length,
      }),
    };
    code.evaluate(method(MONITOR, 'statement', this.statements.push(row) - 1));
  }

  enterBlock(code: Builder, block: readonly Statement[]): void {
    const branch = this.branches.get(block);
    if (branch !== undefined) code.evaluate(method(MONITOR, 'branch', branch));
  }

  get table(): StatementTable {
    const { outermost, files, paragraphs, statements, branches } = this;
    return { unit: outermost.name, files, paragraphs, statements, branchCount: branches.size };
  }

  declaration(): Declaration {
    const { trace, count, profile } = this.outermost.options;
    const settings: MonitorSettings = { trace, count, profile };
    return { name: MONITOR, value: construct('Monitor', JSON.stringify(this.table), data(settings)) };
  }
}

/** The body of a PERFORM is no choice. */
function alternativesOf(action: Action): readonly (readonly Statement[])[] {
  if (action.kind === 'sequence') return action.actions.flatMap(alternativesOf);
  return action.kind === 'perform' ? [] : nestedBlocks(action);
}
