/** Mends for what is wrong on some lines. They are offered at every move of the cursor, so none analyses afresh. */
import {
  type Diagnostic,
  locate,
  readWrittenLines,
  type syntax,
  type Token,
  walkWrittenStatements,
  type WrittenLine,
} from '@cobol-studio/language';
import type { FileEdit, LineChanges } from '../../rewriting/file-edit';
import { newCode, rewriteCode } from '../../rewriting/lay-out';
import { columnOf, writtenLinesOf } from '../../rewriting/line-parts';
import { respell, tokenKey } from '../../rewriting/respell';
import type { View } from '../../workspace/view';
import type { Workspace } from '../../workspace/workspace';
import { diagnose } from '../diagnostics';
import type { LineRange } from '../layout/format';

export interface QuickFix {
  readonly title: string;
  /** That of the diagnostic which it mends. */
  readonly code: string;
  readonly edit: FileEdit;
}

interface Mend {
  readonly title: string;
  readonly lines: LineChanges;
}

export function quickFixes(workspace: Workspace, view: View, range: LineRange): QuickFix[] {
  const { file, analysis } = view;
  const isInRange = (place: LineRange & { file: string }) =>
    place.file === file.path && place.line <= range.endLine && place.endLine >= range.line;
  const findings = diagnose(workspace, view).filter(({ place, severity }) => severity !== 'hint' && isInRange(place));
  if (findings.length === 0) return [];
  const lines = writtenLinesOf(workspace, view);
  const fixes: QuickFix[] = [];
  const offer = (code: string, mend: Mend | undefined) => {
    if (mend) fixes.push({ title: mend.title, code, edit: { file, lines: mend.lines } });
  };

  for (const diagnostic of analysis.diagnostics) {
    if (!isInRange(locate(diagnostic.span)) || diagnostic.span.first.replaces) continue;
    const mend = diagnostic.code === 'missing-terminator' ? endPerform : correctSpelling;
    offer(diagnostic.code, mend(diagnostic, view, lines));
  }
  for (const { code, place } of findings) {
    if (code !== 'text-past-margin' && code !== 'ambiguous-format') continue;
    const line = lines[place.line - 1];
    if (line.continuations.length > 0 || line.kind === 'continuation') continue;
    const [whole] = readWrittenLines({ ...file, text: line.text }, 'VAR', workspace.folders.optionsOf(view.source));
    if (whole.tokens.length === 0 || whole.tokens.some(({ kind }) => kind === 'gap')) continue;
    const wrapped = rewriteCode({ ...whole, number: line.number }, { format: 'FIX' });
    offer(code, { title: 'Wrap the line at column 72', lines: wrapped });
  }
  return fixes;
}

function correctSpelling(
  { code, message, span }: Diagnostic,
  view: View,
  lines: readonly WrittenLine[],
): Mend | undefined {
  const meant = /Did you mean ([^\s?]+)(?: \(.*\))?\?/.exec(message)?.[1];
  const { first: wrong, last } = span;
  if (!meant || wrong !== last) return undefined;
  // An undefined name is reported for its first use only. In an EXEC block, a like word may be no COBOL name.
  const others = code === 'undefined-name' ? view.analysis.syntax.tokens : [];
  const blocks = view.analysis.unsupported.map(block => locate(block.span));
  const isInBlock = ({ line }: Token) =>
    blocks.some(block => block.file === line.path && block.line <= line.number && line.number <= block.endLine);
  const resolved = new Set(view.analysis.uses.map(use => use.span.first.text));
  const repeats = others.filter(
    (token, index) =>
      token.text === wrong.text &&
      token.line.path === wrong.line.path &&
      !resolved.has(token.text) &&
      !token.replaces &&
      (others[index - 1]?.text === ':' || !isInBlock(token)),
  );
  const spelling = wrong.image === wrong.image.toLowerCase() ? meant.toLowerCase() : meant;
  const texts = new Map([wrong, ...repeats].map(token => [tokenKey(token), spelling]));
  return { title: `Change ${wrong.image} to ${spelling}`, lines: respell(lines, texts) };
}

/** The loop is taken to end where the indentation says so, or else with its sentence. */
function endPerform(
  { span: { first: verb } }: Diagnostic,
  view: View,
  lines: readonly WrittenLine[],
): Mend | undefined {
  let loop: syntax.PerformStatement | undefined;
  walkWrittenStatements(view.analysis.syntax.tree, statement => {
    const { first } = statement.span;
    if (statement.kind === 'perform' && first.line === verb.line && first.start === verb.start) loop = statement;
  });
  if (!loop) return undefined;
  const verbLine = lines[verb.line.number - 1];
  const column = columnOf(verbLine, verb.start);
  const tokens = lines.flatMap(line => line.tokens);
  const indexOf = (token: Token) => tokens.findIndex(other => tokenKey(other) === tokenKey(token));

  const [period, ...later] = tokens.slice(indexOf(loop.span.last) + 1);
  const closer = later.find(({ text }) => text === 'PERFORM' || text === 'END-PERFORM');
  if (period?.kind === 'period' && closer?.text === 'END-PERFORM') {
    return {
      title: 'Remove the period that ends the PERFORM',
      lines: respell(lines, new Map([[tokenKey(period), '']])),
    };
  }

  const body = loop.body ?? [];
  const outdented = body.findIndex(({ span }, index) => {
    const place = locate(span);
    return index > 0 && place.file === view.file.path && columnOf(lines[place.line - 1], place.column - 1) <= column;
  });
  const { last } = outdented > 0 ? body[outdented - 1].span : loop.span;
  if (last.replaces || last.line.path !== view.file.path) return undefined;
  const line = lines[last.line.number - 1];
  const rest = line.tokens.filter(token => token.start >= last.end);
  const title = 'Add END-PERFORM';
  if (
    line === verbLine ||
    line.kind !== 'code' ||
    line.continuations.length > 0 ||
    rest.some(({ kind }) => kind !== 'period')
  ) {
    return { title, lines: respell(lines, new Map([[tokenKey(last), `${last.image} END-PERFORM`]])) };
  }
  const kept = respell(lines, new Map(rest.map(token => [tokenKey(token), '']))).get(line.number) ?? [line.text];
  const added = newCode(`END-PERFORM${rest.length > 0 ? '.' : ''}`, column, line);
  return { title, lines: new Map([[line.number, [...kept, ...added]]]) };
}
