import type { CompilationGroup, Handlers, ProcedureDivision, Program, Statement } from './tree';

/** Visits every statement as it was written, whether or not it passed its checks. */
export function walkWrittenStatements(tree: CompilationGroup, visit: (statement: Statement) => void): void {
  const walkProgram = ({ procedure, nested }: Program): void => {
    if (procedure) walkProcedureDivision(procedure, visit);
    nested.forEach(walkProgram);
  };
  for (const unit of tree.units) if (unit.kind === 'program') walkProgram(unit);
}

export function walkProcedureDivision(division: ProcedureDivision, visit: (statement: Statement) => void): void {
  const walk = (statement: Statement): void => {
    visit(statement);
    for (const block of blocksOf(statement)) block?.forEach(walk);
  };
  for (const { paragraphs } of [...division.declaratives, ...division.sections]) {
    for (const { sentences } of paragraphs) for (const { statements } of sentences) statements.forEach(walk);
  }
}

function blocksOf(statement: Statement): (readonly Statement[] | undefined)[] {
  switch (statement.kind) {
    case 'if':
      return [statement.then, statement.else];
    case 'evaluate':
      return [...statement.branches.map(branch => branch.statements), statement.other];
    case 'perform':
      return [statement.body];
    case 'search':
      return [statement.atEnd, ...statement.branches.map(branch => branch.statements)];
    case 'communication':
      return [statement.noData, statement.withData];
    default: {
      const handlers: Handlers[] = [];
      if ('sizeError' in statement) handlers.push(statement.sizeError);
      if ('overflow' in statement) handlers.push(statement.overflow);
      if ('exception' in statement) handlers.push(statement.exception);
      if ('atEnd' in statement) handlers.push(statement.atEnd);
      if ('endOfPage' in statement) handlers.push(statement.endOfPage);
      if ('invalidKey' in statement) handlers.push(statement.invalidKey);
      return handlers.flatMap(({ on, notOn }) => [on, notOn]);
    }
  }
}
