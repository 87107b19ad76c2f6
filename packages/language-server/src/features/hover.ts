/** What a name stands for, as Markdown in which nothing from the source can act as markup. */
import path from 'node:path';
import {
  type DataItem,
  enclosingTables,
  isMethod,
  isSupplied,
  type Location,
  positionSize,
  type Program,
  type Span,
  type Token,
} from '@cobol-studio/language';
import { type Position, standingPlace } from '../names/places';
import { type Declaration, symbolAt } from '../names/symbol-at';
import { Lines } from '../workspace/lines';
import type { Task } from '../workspace/task';
import type { View } from '../workspace/view';
import type { Workspace } from '../workspace/workspace';
import { describeParameter } from './signature-help';
import { asCodeBlock, asText } from './markdown';

export interface Hover {
  readonly markdown: string;
  readonly place: Location;
}

const MAX_CONDITIONS = 20;
const MAX_COMMENT_LINES = 12;
const MAX_ENTRY_TOKENS = 60;

export async function hover(workspace: Workspace, position: Position, task: Task): Promise<Hover | undefined> {
  const view = await workspace.view(position.file, task);
  const found = symbolAt(view.analysis, position);
  if (!found) return undefined;
  const { symbol, place } = found;
  const relative = (file: string) => asText(path.relative(workspace.folders.rootOf(position.file), file));
  if (symbol.kind === 'copybook') {
    return symbol.path === undefined ? undefined : { markdown: `Copybook ${relative(symbol.path)}`, place };
  }
  if (symbol.kind === 'called-program') {
    const callee = await workspace.programs.findCallee(symbol.name, view, task);
    if (!callee) return undefined;
    const using = callee.parameters.map(parameter => `    ${describeParameter(parameter)}`);
    const code = asCode([using.length > 0 ? `${callee.name} USING` : callee.name, ...using]);
    return { markdown: `${code}\n\n${relative(callee.place.file)}:${callee.place.line}`, place };
  }
  const isInFile = symbol.span && !isSupplied(symbol.span.first.line.path);
  const declared = isInFile && symbol.span ? standingPlace(symbol.span) : undefined;
  const paragraphs = [
    asCode(declarationLines(symbol, view.analysis.syntax.tokens)),
    symbol.kind === 'data-item' ? describeStorage(symbol) : '',
    symbol.kind === 'type' && symbol.template ? describeStorage(symbol.template) : '',
    declared ? commentAbove(workspace, view, declared) : '',
    declared && declared.file !== position.file ? `${relative(declared.file)}:${declared.line}` : '',
  ];
  return { markdown: paragraphs.filter(text => text !== '').join('\n\n'), place };
}

function declarationLines(symbol: Declaration, tokens: readonly Token[]): string[] {
  const entry = (span: Span) => entryAround(tokens, span);
  if (!symbol.span) return [symbol.name ?? ''];
  switch (symbol.kind) {
    case 'data-item': {
      const conditions = symbol.conditionNames.slice(0, MAX_CONDITIONS).map(({ span }) => `    ${entry(span)}`);
      const written = entry(symbol.span);
      // The item of a class in another file is not among these tokens.
      const isBare = written === symbol.span.first.image && symbol.picture !== undefined;
      return [
        isBare ? `${written} PIC ${symbol.picture}.` : written,
        ...conditions,
        ...(symbol.conditionNames.length > MAX_CONDITIONS ? ['    ...'] : []),
      ];
    }
    case 'type': {
      const members = symbol.template?.children.flatMap(({ span }) => (span ? `    ${entry(span)}` : [])) ?? [];
      return [
        entry(symbol.span),
        ...members.slice(0, MAX_CONDITIONS),
        ...(members.length > MAX_CONDITIONS ? ['    ...'] : []),
      ];
    }
    case 'condition-name':
      return [symbol.variable.span ? entry(symbol.variable.span) : '', `    ${entry(symbol.span)}`];
    case 'program':
      if (isMethod(symbol)) return [`METHOD-ID. ${symbol.name}.`, ...describeInterface(symbol)];
      if (symbol.definition) return [entry(symbol.span)];
      return [`${symbol.isFunction ? 'FUNCTION' : 'PROGRAM'}-ID. ${symbol.name}.`];
    case 'paragraph':
      return [symbol.section ? `${symbol.name} OF ${symbol.section.name}.` : `${symbol.name}.`];
    default:
      return [entry(symbol.span)];
  }
}

function describeInterface({ parameters, returning }: Program): string[] {
  const describe = ({ name, picture, objectType }: DataItem) =>
    [name, picture && `PIC ${picture}`, objectType && 'OBJECT REFERENCE', objectType?.className]
      .filter(Boolean)
      .join(' ');
  return [
    ...parameters.map(({ item }) => `    USING ${describe(item)}`),
    ...(returning ? [`    RETURNING ${describe(returning)}`] : []),
  ];
}

/** The entry that holds a name, on one line and as COPY and REPLACE left it. */
function entryAround(tokens: readonly Token[], { first: name }: Span): string {
  // A reused piece of the tree holds the tokens of an earlier parse, so they are compared by place.
  const index = tokens.findIndex(
    ({ line, start, text, copy }) =>
      line === name.line &&
      start === name.start &&
      text === name.text &&
      copy?.span.first.line === name.copy?.span.first.line,
  );
  if (index < 0) return name.image;
  let [start, end] = [index, index];
  while (start > 0 && tokens[start - 1].kind !== 'period') start--;
  while (end < tokens.length - 1 && tokens[end].kind !== 'period') end++;
  const words = tokens
    .slice(start, end + 1)
    .map(({ image, separator }) => (separator === 'none' ? image : ` ${image}`));
  return words.slice(0, MAX_ENTRY_TOKENS).join('').trim() + (words.length > MAX_ENTRY_TOKENS ? ' ...' : '');
}

function describeStorage(item: DataItem): string {
  if (item.indexOf) return `Index of ${asText(item.indexOf.name ?? 'FILLER')}`;
  if (!item.span) return 'Special register';
  if (item.anyLength) return 'As long as its argument';
  let record = item;
  while (record.parent) record = record.parent;
  const size = `${item.variableTable ? 'Up to ' : ''}${item.size} ${item.size === 1 ? 'byte' : 'bytes'}`;
  const facts = [item.occurs ? `${size} each, ${item.size * item.occurs.maximum} in all` : size];
  if (item.bits)
    facts[0] = `${item.bits.length} ${item.bits.length === 1 ? 'bit' : 'bits'}${item.occurs ? ' each' : ''}, from bit ${item.bits.offset}`;
  if (item.type.kind === 'national') {
    const length = item.size / positionSize(item.type.encoding);
    facts.push(`${length} ${length === 1 ? 'character' : 'characters'} of ${asText(item.type.encoding)}`);
  }
  if (record !== item) facts.push(`at offset ${item.offset} in ${asText(record.name ?? 'FILLER')}`);
  const subscripts = enclosingTables(item).length;
  if (subscripts > 0) facts.push(`${subscripts} ${subscripts === 1 ? 'subscript' : 'subscripts'}`);
  return facts.join(', ');
}

/** The comment lines just above a declaration, without the rules and boxes that are drawn around them. */
function commentAbove(workspace: Workspace, view: View, { file, line }: Location): string {
  const source = workspace.folders.read(file);
  if (!source) return '';
  const lines = new Lines(workspace, view, source);
  const comments: string[] = [];
  for (let above = line - 1; above >= Math.max(1, line - MAX_COMMENT_LINES); above--) {
    const comment = lines.comment(above);
    if (comment === undefined) break;
    const words = comment
      .replace(/^[\s*]+/, '')
      .trimEnd()
      .replace(/\s\*+$/, '')
      .trimEnd();
    if (/[\p{L}\p{N}]/u.test(words)) comments.unshift(asText(words));
  }
  return comments.join('  \n');
}

/** The editor colours the block as a source, and would take columns 1-7 for the sequence area. */
function asCode(lines: readonly string[]): string {
  return asCodeBlock('cobol', lines.join('\n').replace(/(?<=^|\n)/g, ' '.repeat(7)));
}
