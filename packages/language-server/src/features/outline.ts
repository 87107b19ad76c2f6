/** The structure of one file. It comes from the syntax tree, so it survives errors in names and data. */
import { type Location, type Span, spanText, type syntax } from '@cobol-studio/language';
import { contains, distinct, placeKey, standingPlace } from '../names/places';
import type { View } from '../workspace/view';

export type OutlineKind =
  | 'program'
  | 'class'
  | 'side'
  | 'method'
  | 'part'
  | 'file'
  | 'group'
  | 'item'
  | 'condition'
  | 'constant'
  | 'section'
  | 'paragraph';

export interface OutlineNode {
  readonly kind: OutlineKind;
  readonly name: string;
  readonly detail?: string;
  readonly extent: Location;
  readonly namePlace: Location;
  readonly children: readonly OutlineNode[];
}

/** A node of the whole program, whichever file it is in. */
interface Part {
  kind: OutlineKind;
  readonly name: string;
  readonly detail?: string;
  span: Span;
  readonly nameSpan: Span;
  readonly children: Part[];
}

export function outline({ file, analysis }: Pick<View, 'file' | 'analysis'>): OutlineNode[] {
  const programs = analysis.syntax.tree.units.filter(unit => unit.kind === 'program');
  return writtenIn(file.path, programs.map(programPart));
}

/** What another file holds is left out, and its children take its place. */
function writtenIn(file: string, parts: readonly Part[]): OutlineNode[] {
  const nodes = parts.flatMap(({ kind, name, detail, span, nameSpan, children: below }) => {
    const children = writtenIn(file, below);
    const namePlace = standingPlace(nameSpan);
    if (namePlace.file !== file || name.trim() === '') return children;
    const whole = standingPlace(span);
    const end = { file, line: namePlace.endLine, column: namePlace.endColumn };
    const extent = contains(whole, namePlace) && contains(whole, end) ? whole : namePlace;
    return [{ kind, name, detail, extent, namePlace, children }];
  });
  return distinct(nodes, node => placeKey(node.namePlace));
}

function programPart({ id, data, procedure, nested, span }: syntax.Program): Part {
  const children = [...(data?.sections.map(dataSectionPart) ?? []), ...nested.map(programPart)];
  const isSide = id.type === 'factory' || id.type === 'object';
  if (procedure && !isSide) {
    const sections = [...procedure.declaratives, ...procedure.sections].flatMap(sectionParts);
    children.splice(data?.sections.length ?? 0, 0, headed('PROCEDURE DIVISION', procedure.span, sections));
  }
  const kind = isSide ? 'side' : id.type === 'function' ? 'program' : id.type;
  const phrases = [
    id.accessor && `${id.accessor} PROPERTY`,
    id.parents && `INHERITS ${id.parents.map(({ spelling }) => spelling).join(' ')}`,
    id.owner && `OF ${id.owner.className.spelling}`,
    ...(kind === 'method' ? id.attributes : []),
  ];
  return { ...named(kind, id.name, span, children), detail: phrases.filter(Boolean).join(' ') || undefined };
}

function dataSectionPart(section: syntax.DataSection): Part {
  const described = (each: syntax.Node & { name: syntax.Name; entries: readonly syntax.Entry[] }) =>
    named('file', each.name, each.span, entryParts(each.entries));
  switch (section.kind) {
    case 'storage-section':
      return headed(`${section.storage} SECTION`, section.span, entryParts(section.entries));
    case 'file-section':
      return headed('FILE SECTION', section.span, section.files.map(described));
    case 'report-section':
      return headed('REPORT SECTION', section.span, section.reports.map(described));
    case 'communication-section':
      return headed('COMMUNICATION SECTION', section.span, section.descriptions.map(described));
    case 'unsupported':
      return headed(section.construct, section.span, []);
  }
}

function entryParts(entries: readonly syntax.Entry[]): Part[] {
  const records: Part[] = [];
  const open: { level: number; part: Part }[] = [];
  for (const entry of entries) {
    if (entry.kind === 'constant-entry') records.push(named('constant', entry.name, entry.span, []));
    if (entry.kind !== 'data-entry') continue;
    const level = entry.level === 77 || entry.level === 66 ? 1 : entry.level;
    while (open.length > 0 && open[open.length - 1].level >= level) open.pop();
    const part = entryPart(entry);
    const parent = open.at(-1)?.part;
    (parent?.children ?? records).push(part);
    if (parent && level !== 88) parent.kind = 'group';
    for (const around of open) around.part.span = { first: around.part.span.first, last: entry.span.last };
    open.push({ level, part });
  }
  return records;
}

function entryPart({ level, name, clauses, span }: syntax.DataEntry): Part {
  const description = clauses.flatMap(clause => {
    if (clause.kind === 'picture') return `PIC ${clause.picture}`;
    if (clause.kind === 'usage') return clause.objectType ? spanText(clause.span) : clause.span.last.text;
    if (clause.kind === 'property') return 'PROPERTY';
    if (clause.kind !== 'occurs') return [];
    return `OCCURS ${clause.maximum === 'UNBOUNDED' ? clause.maximum : spanText(clause.maximum.span)}`;
  });
  return {
    kind: level === 88 ? 'condition' : 'item',
    name: name?.spelling ?? 'FILLER',
    detail: [String(level).padStart(2, '0'), ...description].join(' '),
    span,
    nameSpan: name?.span ?? firstWord(span),
    children: [],
  };
}

function sectionParts({ name, paragraphs, span }: syntax.Section): Part[] {
  const parts = paragraphs.flatMap(each => (each.name ? named('paragraph', each.name, each.span, []) : []));
  return name ? [named('section', name, span, parts)] : parts;
}

function named(kind: OutlineKind, name: syntax.Name, span: Span, children: Part[]): Part {
  return { kind, name: name.spelling, span, nameSpan: name.span, children };
}

function headed(name: string, span: Span, children: Part[]): Part {
  return { kind: 'part', name, span, nameSpan: firstWord(span), children };
}

function firstWord({ first }: Span): Span {
  return { first, last: first };
}
