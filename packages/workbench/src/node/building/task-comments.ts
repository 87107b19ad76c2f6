import type { TaskComment } from '../../common/building/build-server';

/** A hyphen would make it the start of a COBOL word, as in commented-out code that moves to TODO-COUNT. */
const tag = /(?<![\w-])(?:TODO|FIXME)(?![\w-])/;
const literalOrCommentMark = /"[^"]*"|'[^']*'|\*>/g;
const indicatorColumn = 6;

function commentStart(line: string): number | undefined {
  const floating = [...line.matchAll(literalOrCommentMark)].find(([text]) => text === '*>')?.index;
  return /^[^"']{6}[*/]/.test(line) ? Math.min(indicatorColumn, floating ?? indicatorColumn) : floating;
}

export function findTaskComments(text: string): TaskComment[] {
  return text.split(/\r\n|\r|\n/).flatMap((line, index) => {
    const start = tag.test(line) ? commentStart(line) : undefined;
    const found = start === undefined ? -1 : line.slice(start).search(tag);
    if (start === undefined || found < 0) return [];
    // A box of stars around a comment is no part of its text.
    const comment = line.slice(start + found).replace(/(?<![\s*])[\s*]+$/, '');
    return { line: index + 1, column: start + found + 1, text: comment };
  });
}
