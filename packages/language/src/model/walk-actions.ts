import type { Program } from './program';
import type { Action, Outcomes, Statement } from './statements/statement';

/** Visits every action of a program, however deeply nested, with the statement that it is or belongs to. */
export function walkActions(program: Program, visit: (action: Action, statement: Statement) => void): void {
  const walk = (action: Action, statement: Statement): void => {
    visit(action, statement);
    if (action.kind === 'sequence') {
      for (const part of action.actions) walk(part, statement);
      for (const part of action.closing ?? NONE) walk(part, statement);
    } else if (action.kind === 'sql') for (const handler of action.handlers) walk(handler.action, statement);
    for (const block of nestedBlocks(action)) for (const nested of block) walk(nested, nested);
  };
  for (const paragraph of program.paragraphs) {
    for (const sentence of paragraph.sentences) for (const statement of sentence) walk(statement, statement);
  }
}

/** Each program, followed by those nested in it. */
export function withNestedPrograms(programs: readonly Program[]): Program[] {
  return programs.flatMap(program => [program, ...withNestedPrograms(program.nestedPrograms)]);
}

const NONE: readonly never[] = [];

/** The branches, bodies and conditional phrases of an action. */
export function nestedBlocks(action: Action): readonly (readonly Statement[])[] {
  switch (action.kind) {
    case 'choice':
      return [...action.branches.map(branch => branch.body), action.otherwise];
    case 'perform':
      return [action.body];
    case 'search':
      return [action.atEnd, ...action.branches.map(branch => branch.body)];
    case 'search-all':
      return [action.atEnd, action.body];
    case 'arithmetic':
    case 'divide-with-remainder':
      return phrases(action.sizeError);
    case 'string':
    case 'unstring':
    case 'string-csv':
    case 'unstring-csv':
      return phrases(action.overflow);
    case 'call':
    case 'accept':
    case 'display':
    case 'screen':
      return phrases(action.exception);
    case 'read':
      return phrases(action.outcomes);
    case 'write':
      return [...phrases(action.invalidKey), ...phrases(action.endOfPage)];
    case 'rewrite':
    case 'delete':
    case 'start':
      return phrases(action.invalidKey);
    case 'return':
      return phrases(action.atEnd);
    default:
      return NONE;
  }
}

function phrases({ onFailure, onSuccess }: Outcomes): readonly (readonly Statement[])[] {
  return onFailure || onSuccess ? [onFailure ?? NONE, onSuccess ?? NONE] : NONE;
}
