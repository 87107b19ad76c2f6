/** What can be typed at the cursor. */
import path from 'node:path';
import {
  type DataItem,
  intrinsicFunctions,
  type Location,
  lookUpName,
  type Program,
  uniqueName,
  verbList,
  visibleNames,
  withNestedPrograms,
} from '@cobol-studio/language';
import { type Cursor, cursorAt } from '../../names/cursor';
import { distinct, type Position } from '../../names/places';
import { methodHeader, writtenName } from '../../names/methods';
import type { Declaration } from '../../names/symbol-at';
import type { Task } from '../../workspace/task';
import type { Workspace } from '../../workspace/workspace';
import { classOf, type NameClass } from '../semantic-tokens';
import { type Expectation, expectation } from './expectation';
import { methodsAt } from './object-names';
import { PROGRAM_TEMPLATE, STATEMENT_TEMPLATES, type Template } from './words';

export interface Suggestion {
  readonly kind: NameClass | 'copybook' | 'function' | 'keyword' | 'template';
  readonly label: string;
  /** What is inserted, where that is not the label. A template's has tab stops. */
  readonly text?: string;
  readonly detail?: string;
}

export interface Completion {
  /** The likeliest first. */
  readonly suggestions: readonly Suggestion[];
  readonly replaces: Location;
  /** There are more, so typing on must ask again. */
  readonly isCut: boolean;
}

type Matches = (name: string) => boolean;

const MAX_SUGGESTIONS = 200;

export async function completion(
  workspace: Workspace,
  position: Position,
  task: Task,
): Promise<Completion | undefined> {
  const cursor = await cursorAt(workspace, position, task);
  if (!cursor) return undefined;
  const expected = expectation(cursor);
  const typed = cursor.typed.replace(/^["']/, '');
  const wanted = typed.toUpperCase();
  const matches = (name: string) => hasWord(name.toUpperCase(), wanted);
  const names = [
    ...(await otherNames(workspace, expected, cursor, matches, task)),
    ...(cursor.program ? dataNames(expected, cursor.program, wanted) : []),
  ];
  const words = wordSuggestions(expected, cursor).filter(({ label }) => label.toUpperCase().startsWith(wanted));
  const shown = names.slice(0, MAX_SUGGESTIONS);
  const suggestions = expected.statements ? [...words, ...shown] : [...shown, ...words];
  const { file, line, column } = position;
  return {
    suggestions: distinct(suggestions, ({ label }) => label),
    replaces: { file, line, column: column - typed.length, endLine: line, endColumn: column },
    isCut: names.length > MAX_SUGGESTIONS,
  };
}

/** Names share prefixes such as WS-, so any of their words may be typed first. Japanese has no marks between words. */
function hasWord(name: string, beginning: string): boolean {
  if (!name.includes(beginning)) return false;
  return name.startsWith(beginning) || name.includes(`-${beginning}`) || /^[^ -~]/.test(beginning);
}

function dataNames({ symbols: fits, qualifiersOf }: Expectation, program: Program, wanted: string): Suggestion[] {
  if (qualifiersOf !== undefined) {
    const owners = lookUpName(program, qualifiersOf).flatMap(ownersOf);
    return owners.filter(({ name }) => name && hasWord(name, wanted)).map(owner => suggest(owner, spellingOf(owner)));
  }
  if (!fits) return [];
  const names = [...visibleNames(program)].filter(name => hasWord(name, wanted));
  const found: Suggestion[] = [];
  for (const name of [
    ...names.filter(each => each.startsWith(wanted)),
    ...names.filter(each => !each.startsWith(wanted)),
  ]) {
    for (const symbol of lookUpName(program, name).filter(fits)) {
      // A register would crowd out the program's own few names.
      if (!symbol.span && (wanted === '' || !name.startsWith(wanted))) continue;
      const qualifiers = uniqueName(program, symbol).slice(symbol.name?.length);
      if (found.push(suggest(symbol, (symbol.span?.first.image ?? name) + qualifiers)) > MAX_SUGGESTIONS) return found;
    }
  }
  return found;
}

function ownersOf(symbol: Declaration): DataItem[] {
  const owner = symbol.kind === 'condition-name' ? symbol.variable : symbol.kind === 'data-item' && symbol.parent;
  return owner ? [owner, ...ownersOf(owner)] : [];
}

function spellingOf({ span, name = '' }: Declaration): string {
  return span?.first.image ?? name;
}

function suggest(symbol: Declaration, label: string): Suggestion {
  const detail = symbol.kind === 'data-item' && symbol.picture ? `PIC ${symbol.picture}` : undefined;
  return { kind: classOf(symbol), label, detail };
}

async function otherNames(
  workspace: Workspace,
  { others }: Expectation,
  cursor: Cursor,
  matches: Matches,
  task: Task,
): Promise<Suggestion[]> {
  switch (others) {
    case 'procedures':
      return procedureNames(cursor).filter(({ label }) => matches(label));
    case 'functions':
      return intrinsicFunctions()
        .filter(({ name }) => matches(name))
        .map(({ name, parameters }) => ({ kind: 'function', label: name, detail: parameters.join(', ') || undefined }));
    case 'programs':
      return programNames(workspace, cursor, matches, task);
    case 'classes':
      return classNames(workspace, cursor, matches, task);
    case 'methods':
      return methodsAt(cursor)
        .filter(({ definition }) => matches(definition.selector))
        .map(method => ({
          kind: 'function',
          label: writtenName(method),
          text: quoted(writtenName(method), cursor),
          detail: methodHeader(method) || undefined,
        }));
    case 'copybooks':
      return copybookNames(workspace, cursor, matches, task);
    default:
      return [];
  }
}

function procedureNames({ program, below: [word, next] }: Cursor): Suggestion[] {
  if (!program) return [];
  const procedures = [...program.sections, ...program.paragraphs].filter(({ name }) => name !== undefined);
  const found = procedures.map(procedure => suggest(procedure, spellingOf(procedure)));
  // A PERFORM that still lacks its operand takes the header below it for one, and that paragraph is then not declared.
  const isHeader =
    word?.kind === 'word' && next?.kind === 'period' && !verbList.includes(word.text) && !word.text.startsWith('END-');
  return isHeader ? [...found, { kind: 'procedure', label: word.image }] : found;
}

async function programNames(workspace: Workspace, cursor: Cursor, matches: Matches, task: Task): Promise<Suggestion[]> {
  const { view, program } = cursor;
  const own = withNestedPrograms(view.analysis.programs).filter(
    each => each !== program && !each.isFunction && !each.definition,
  );
  const names = own.map(({ name }) => name).filter(matches);
  for (const file of workspace.folders.filesNear(view.file.path)) {
    if (names.length > MAX_SUGGESTIONS) break;
    await task.pause();
    if (file !== view.source)
      names.push(
        ...workspace.folders.callableNames(file, view.source, ['program', 'function', 'entry']).filter(matches),
      );
  }
  return names.map(name => ({ kind: 'program', label: name, text: quoted(name, cursor) }));
}

async function classNames(workspace: Workspace, { view }: Cursor, matches: Matches, task: Task): Promise<Suggestion[]> {
  const names = ['FJBASE'];
  for (const file of workspace.folders.filesNear(view.file.path)) {
    await task.pause();
    if (file !== view.source) names.push(...workspace.folders.callableNames(file, view.source, ['class']));
  }
  return names.filter(matches).map(label => ({ kind: 'program', label }));
}

async function copybookNames(
  workspace: Workspace,
  cursor: Cursor,
  matches: Matches,
  task: Task,
): Promise<Suggestion[]> {
  const { path: own } = cursor.view.file;
  const found: Suggestion[] = [];
  for (const file of workspace.folders.filesNear(own)) {
    if (found.length > MAX_SUGGESTIONS) break;
    const { name, base } = path.parse(file);
    if (file === own || !matches(base)) continue;
    await task.pause();
    if (workspace.folders.callableNames(file, own).length > 0) continue;
    const isWord = /^[\p{L}\d][\p{L}\d_-]*$/u.test(name) && !/^["']/.test(cursor.typed);
    const detail = path.relative(workspace.folders.rootOf(own), file);
    found.push({
      kind: 'copybook',
      label: isWord ? name : base,
      text: isWord ? undefined : quoted(base, cursor),
      detail,
    });
  }
  return found;
}

/** Supplies whichever quotes have not been typed, by the user or by the editor. */
function quoted(name: string, { typed, rest }: Cursor): string {
  const quote = /^["']/.exec(typed)?.[0];
  if (quote === undefined) return `"${name}"`;
  return rest.includes(quote) ? name : name + quote;
}

function wordSuggestions(
  { keywords = [], statements }: Expectation,
  { typed, division, before }: Cursor,
): Suggestion[] {
  const inCase = (text: string) => (/^[a-z]/.test(typed) ? text.toLowerCase() : text);
  let templates: readonly Template[] = statements ? STATEMENT_TEMPLATES : [];
  if (division === undefined && before.length === 0) templates = [PROGRAM_TEMPLATE];
  return [
    ...[...keywords, ...(statements ? verbList : [])].map((word): Suggestion => ({
      kind: 'keyword',
      label: inCase(word),
    })),
    ...templates.map(({ label, lines }): Suggestion => ({
      kind: 'template',
      label: inCase(label),
      text: inCase(lines.join('\n')),
    })),
  ];
}
