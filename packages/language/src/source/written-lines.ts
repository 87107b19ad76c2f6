/** A file as it is written, for tools that rewrite it: nothing is copied, replaced or left out. */
import { Diagnostics } from '../diagnostics';
import type { CompileOptions, SourceFormat } from '../options';
import { divideLine, findCodeEnd, type LineAreas, type LineKind, skipBlanks, trimBlanks } from './areas';
import type { ColumnRules } from './columns';
import { detectFormat } from './detect-format';
import { isCompilerOptionsLine, switchesFormat } from './directive-syntax';
import { Directives, type DirectiveState } from './directives';
import { scanContinuedLine, scanLine } from './line-tokens';
import { LineStore, type SourceFile } from './lines';
import { commentParagraphs } from './source-reader';
import { isAttached, type Token } from './token';

export interface WrittenLine {
  readonly number: number;
  readonly text: string;
  readonly format: SourceFormat;
  readonly rules: ColumnRules;
  /** A `comment-paragraph` begins with AUTHOR or its kin, and a `comment-entry` goes on with it. */
  readonly kind: LineKind | 'comment-paragraph' | 'comment-entry' | 'format-directive';
  /** Offsets: of the first character of code, of the end of the code before any comment, and of the margin. */
  readonly start: number;
  readonly codeEnd: number;
  readonly margin: number;
  /** With those of the lines that continue it, which have none of their own. */
  readonly tokens: readonly Token[];
  readonly continuations: readonly WrittenLine[];
  /** It lies in a branch of `>>IF` that is not taken. */
  readonly isSkipped: boolean;
}

type Draft = { -readonly [Key in keyof WrittenLine]: WrittenLine[Key] };

/** The format that a file suggests by itself. Undefined where columns 73-80 leave it in doubt. */
export function apparentFormat(file: SourceFile, options: CompileOptions): SourceFormat | undefined {
  const { format, doubt } = detectFormat(new LineStore().linesOf(file), rulesOf(file, options, options.tabWidth));
  return doubt ? undefined : format;
}

export function readWrittenLines(file: SourceFile, format: SourceFormat, options: CompileOptions): WrittenLine[] {
  const { definitions, tabWidth } = options;
  const state: DirectiveState = {
    diagnostics: new Diagnostics(),
    variables: new Map(),
    optionsDirectives: [],
    copybookFormat: undefined,
    definitions,
    tabWidth,
  };
  const directives = new Directives(format, state, undefined);
  const groups: { head: Draft; areas: LineAreas[]; continuations: WrittenLine[] }[] = [];
  let inIdentification = false;
  let inCommentEntry = false;

  const lines = new LineStore().linesOf(file).map(physical => {
    const rules = rulesOf(file, options, state.tabWidth);
    const areas = divideLine(physical, directives.format, rules);
    const { text, number } = physical;
    const { kind, start, end: margin } = areas;
    const line: Draft = {
      ...{ number, text, rules, kind, start, margin, tokens: [], continuations: [] },
      format: directives.format,
      codeEnd: kind === 'comment' ? start : findCodeEnd(text, start, margin).end,
      isSkipped: directives.conditions.isSkipping,
    };
    const group = groups.at(-1);
    if (kind === 'blank' || kind === 'comment') return line;
    if (kind === 'directive') {
      directives.apply(areas);
      if (switchesFormat(text)) line.kind = 'format-directive';
    } else if (!group && isCompilerOptionsLine(text)) {
      line.kind = 'directive';
      line.start = skipBlanks(text, /^\d.{5}/.test(text) ? 6 : 0);
    } else if (inCommentEntry && start >= areas.areaB) {
      line.kind = 'comment-entry';
    } else if (kind === 'continuation' && group) {
      group.areas.push(areas);
      group.continuations.push(line);
    } else {
      line.tokens = scanLine(areas);
      const beginsComment = inIdentification && commentParagraphs.has(line.tokens[0]?.text);
      inCommentEntry = beginsComment && line.format !== 'FREE';
      if (beginsComment) return { ...line, kind: 'comment-paragraph' as const, tokens: [] };
      for (const token of line.tokens) {
        if (/^(IDENTIFICATION|PROGRAM-ID|FUNCTION-ID)$/.test(token.text)) inIdentification = true;
        else if (/^(ENVIRONMENT|DATA|PROCEDURE|SECTION)$/.test(token.text)) inIdentification = false;
      }
      groups.push({ head: line, areas: [areas], continuations: [] });
    }
    return line;
  });

  let inExec = false;
  for (const { head, areas, continuations } of groups) {
    head.continuations = continuations;
    if (areas.length > 1) head.tokens = scanContinuedLine(areas, head.format, head.rules);
    for (const [index, { text, start }] of head.tokens.entries()) {
      const following = head.tokens[index + 1];
      if (text === 'EXEC' || text === 'END-EXEC') inExec = text === 'EXEC';
      if (!inExec || areas.length > 1 || text !== '-' || !isAttached(following) || following.text !== '-') continue;
      // The rest of the line is an SQL comment.
      head.tokens = head.tokens.slice(0, index);
      head.codeEnd = trimBlanks(head.text, head.start, start);
      break;
    }
  }
  return lines;
}

function rulesOf({ encoding = 'utf8' }: SourceFile, { columnUnit }: CompileOptions, tabWidth: number): ColumnRules {
  return { tabWidth, columnUnit, encoding };
}
