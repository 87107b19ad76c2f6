/** Renames a name wherever it is written: in its program, in copybooks, and in the other programs that copy those. */
import path from 'node:path';
import {
  type Analysis,
  isSupplied,
  locate,
  type Location,
  type Span,
  type Token,
  type WrittenLine,
} from '@cobol-studio/language';
import { mentions } from '../../names/mentions';
import { placeKey, type Position, standingPlace } from '../../names/places';
import { belongsToClass, type CobolSymbol, symbolAt } from '../../names/symbol-at';
import { editedFile, type FileEdit, Refusal } from '../../rewriting/file-edit';
import { writtenLinesOf } from '../../rewriting/line-parts';
import { respell, tokenKey } from '../../rewriting/respell';
import { placeName } from '../../rewriting/trial';
import type { Task } from '../../workspace/task';
import type { View } from '../../workspace/view';
import type { Workspace } from '../../workspace/workspace';
import { refuseClash, refuseUnfitName, refuseUnresolved, requireSameMeaning } from './rename-checks';

export interface RenameTarget {
  /** Under the cursor. */
  readonly place: Location;
  readonly spelling: string;
  readonly name: string;
  readonly isProcedure: boolean;
  readonly isInClass: boolean;
  readonly declaration: Span;
}

export function prepareRename({ analysis }: View, position: Position): RenameTarget {
  const found = symbolAt(analysis, position);
  if (!found) throw new Refusal('There is no declared name here.');
  const { symbol, place } = found;
  const { name = '' } = symbol;
  if (symbol.kind === 'copybook') throw new Refusal(`${name} is the name of a file.`);
  if (symbol.kind === 'program' || symbol.kind === 'called-program' || symbol.kind === 'class-name') {
    const kind =
      symbol.kind === 'program'
        ? symbol.definition?.kind
        : symbol.kind === 'class-name' || symbol.isClass
          ? 'class'
          : undefined;
    throw new Refusal(
      `${name} is a ${kind ?? 'program'}, which jobs and data items may name where a rename cannot see it.`,
    );
  }
  const { span: declaration } = symbol;
  if (!declaration || isSupplied(declaration.first.line.path) || declaration.first.text !== name) {
    throw new Refusal(`${name} is supplied by the system.`);
  }
  if (isExternal(symbol)) throw new Refusal(`${name} is EXTERNAL: other programs share it by this name.`);
  const isProcedure = symbol.kind === 'paragraph' || symbol.kind === 'section';
  return {
    place,
    name,
    spelling: writtenToken(declaration).image,
    isProcedure,
    isInClass: belongsToClass(symbol, analysis),
    declaration,
  };
}

export async function rename(
  workspace: Workspace,
  position: Position,
  newName: string,
  task: Task,
): Promise<FileEdit[]> {
  const view = await workspace.view(position.file, task);
  const target = prepareRename(view, position);
  const version = workspace.version;
  const renaming = new Renaming(workspace, target, newName);
  renaming.collect(view);

  // Whoever copies a file that changes is affected, and may bring further files with it.
  const sources = new Set(view.role === 'lone-copybook' ? [] : [view.source]);
  for await (const { source, analysis } of target.isInClass ? workspace.mentioning(target.name, view, task) : []) {
    if (!sources.has(source)) renaming.collect({ file: workspace.read(source), analysis, source, role: 'source' });
    sources.add(source);
  }
  for (const file of renaming.tokensByFile.keys()) {
    if (sources.has(file)) continue;
    for await (const { source, analysis } of workspace.usersOf(file, task)) {
      if (!sources.has(source)) renaming.collect({ file: workspace.read(source), analysis, source, role: 'source' });
      sources.add(source);
    }
  }
  const edits = renaming.edits();
  const trial = workspace.withFiles(edits.map(editedFile));
  for (const source of sources) {
    await task.pause();
    const [before, after] = [workspace.analysisOf(source), trial.analysisOf(source)];
    if (before && after) requireSameMeaning(before, after, target.name, newName);
  }
  if (workspace.version !== version) throw new Refusal('A file was changed during the rename. Try again.');
  return edits;
}

class Renaming {
  /** The `tokenKey` of each word to change. */
  readonly tokensByFile = new Map<string, Set<string>>();
  private readonly linesByFile = new Map<string, WrittenLine[]>();
  private readonly identity: string;

  constructor(
    private readonly workspace: Workspace,
    private readonly target: RenameTarget,
    private readonly newName: string,
  ) {
    this.identity = placeKey(locate(target.declaration));
  }

  collect(view: View): void {
    const { analysis } = view;
    const { name, isProcedure } = this.target;
    const found = mentions(analysis, symbol => this.isTarget(symbol));
    if (found.length === 0) return;
    refuseUnfitName(this.newName, isProcedure, this.workspace.folders.optionsOf(view.source).dialect);
    for (const { span } of found) {
      if (span.first.text !== name) {
        throw new Refusal(
          `REPLACING turns ${name} into ${span.first.image} in ${path.basename(view.source)}, and would no longer do so.`,
        );
      }
      this.add(view, writtenToken(span));
    }
    if (this.newName.toUpperCase() !== name) refuseClash(analysis, symbol => this.isTarget(symbol), this.newName);
    refuseUnresolved(analysis, name);
    this.collectInactive(view);
  }

  edits(): FileEdit[] {
    return [...this.tokensByFile].map(([file, keys]) => ({
      file: this.workspace.read(file),
      lines: respell(this.linesByFile.get(file) ?? [], new Map([...keys].map(key => [key, this.newName]))),
    }));
  }

  private isTarget(symbol: CobolSymbol): boolean {
    if (!('span' in symbol) || !symbol.span || symbol.name === undefined) return false;
    const isWrittenThere = placeKey(locate(symbol.span)) === this.identity;
    return (
      isWrittenThere ||
      (symbol.span.first.replaces !== undefined && placeKey(standingPlace(symbol.span)) === this.identity)
    );
  }

  /** Debugging lines and skipped branches are not analysed, so a name there is certain only if it has one meaning. */
  private collectInactive(view: View): void {
    const { name } = this.target;
    const { analysis } = view;
    for (const file of analysis.syntax.formats.keys()) {
      if (!path.isAbsolute(file) || !mayHaveInactiveLines(this.workspace.read(file).text)) continue;
      const inactive = this.linesOf(view, file).filter(line => line.isSkipped || line.kind === 'debugging');
      for (const token of inactive.flatMap(line => line.tokens)) {
        if (token.text !== name || isInProgram(analysis, token)) continue;
        if (mentions(analysis, symbol => symbol.name === name && !this.isTarget(symbol)).length > 0) {
          const place = placeName({ first: token, last: token });
          throw new Refusal(`${name} has several meanings, and stands at ${place} on a line that is not compiled.`);
        }
        this.add(view, token);
      }
    }
  }

  private add(view: View, token: Token): void {
    const file = token.line.path;
    this.linesOf(view, file);
    this.tokensByFile.set(file, (this.tokensByFile.get(file) ?? new Set<string>()).add(tokenKey(token)));
  }

  private linesOf(view: View, file: string) {
    const lines = this.linesByFile.get(file) ?? writtenLinesOf(this.workspace, view, this.workspace.read(file));
    this.linesByFile.set(file, lines);
    return lines;
  }
}

function mayHaveInactiveLines(text: string): boolean {
  return /^.{0,6}D|>>|\$\s*IF/im.test(text);
}

function isInProgram({ syntax }: Analysis, { line, start }: Token): boolean {
  return syntax.tokens.some(
    token => token.start === start && token.line.number === line.number && token.line.path === line.path,
  );
}

/** A whole word in an operand of REPLACING can be changed there. One that is put together from parts cannot. */
function writtenToken(span: Span): Token {
  const { first: token } = span;
  if (!token.replaces || token.line.text.slice(token.start, token.end) === token.image) return token;
  throw new Refusal(
    `${token.image} is not written anywhere: REPLACING or JOINING puts it together at ${placeName(span)}.`,
  );
}

function isExternal(symbol: CobolSymbol): boolean {
  if (symbol.kind === 'file') return symbol.external;
  return (
    symbol.kind === 'data-item' && !symbol.parent && symbol.area.lifetime === 'external' && symbol.section !== 'file'
  );
}
