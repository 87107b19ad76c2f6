import type { Action, Outcomes, Program } from '@cobol-studio/language';

/** Visits every action of a program, however deeply nested. */
export function walkActions(program: Program, visit: (action: Action) => void): void {
  const walk = (action: Action): void => {
    visit(action);
    nestedActions(action).forEach(walk);
  };
  for (const paragraph of program.paragraphs) {
    for (const sentence of paragraph.sentences) sentence.forEach(walk);
  }
}

function nestedActions(action: Action): readonly Action[] {
  switch (action.kind) {
    case 'sequence':
      return action.actions;
    case 'choice':
      return [...action.branches.flatMap(branch => branch.body), ...action.otherwise];
    case 'perform':
      return action.body;
    case 'search':
      return [...action.atEnd, ...action.branches.flatMap(branch => branch.body)];
    case 'search-all':
      return [...action.atEnd, ...action.body];
    case 'arithmetic':
    case 'divide-with-remainder':
      return inPhrases(action.sizeError);
    case 'string':
    case 'unstring':
      return inPhrases(action.overflow);
    case 'call':
    case 'accept':
    case 'display':
      return inPhrases(action.exception);
    case 'read':
      return inPhrases(action.outcomes);
    case 'write':
      return [...inPhrases(action.invalidKey), ...inPhrases(action.endOfPage)];
    case 'rewrite':
    case 'delete':
    case 'start':
      return inPhrases(action.invalidKey);
    case 'return':
      return inPhrases(action.atEnd);
    default:
      return [];
  }
}

function inPhrases({ onFailure = [], onSuccess = [] }: Outcomes): Action[] {
  return [...onFailure, ...onSuccess];
}
