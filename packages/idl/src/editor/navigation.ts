/** What is at a place in a file, and what may be written there. */
import type { Definition, Occurrence, Span, Specification } from '../model';
import { ancestorsOf } from '../semantics/types';
import { KEYWORDS } from '../syntax/vocabulary';

const OFFERED = /^(module|interface|value.*|struct|union|enum.*|typedef|native|const|exception)$/;

export function covers(span: Span, file: string, offset: number): boolean {
  return span.file === file && span.start <= offset && offset <= span.end;
}

function flatten(occurrences: readonly Occurrence[]): Occurrence[] {
  return occurrences.flatMap(each => [each, ...flatten(each.children)]);
}

export function nameAt(
  { uses, occurrences }: Specification,
  file: string,
  offset: number,
): { span: Span; definition: Definition } | undefined {
  return [...uses, ...flatten(occurrences)].find(({ span }) => covers(span, file, offset));
}

export function findDefinition({ definitions }: Specification, scopedName: string): Definition | undefined {
  return descend(definitions, scopedName.split('::'));
}

function namesIn(scope: Definition): Definition[] {
  return [scope, ...ancestorsOf(scope)].flatMap(({ contents }) => contents);
}

function descend(names: readonly Definition[], [first, ...rest]: string[]): Definition | undefined {
  const found = names.find(({ name }) => name === first);
  return found && rest.length > 0 ? descend(namesIn(found), rest) : found;
}

export function completionsAt(
  specification: Specification,
  file: string,
  offset: number,
): { definitions: Definition[]; keywords: string[] } {
  const before = (specification.texts.get(file) ?? '').slice(Math.max(0, offset - 400), offset);
  const path = (/[\w:]*$/.exec(before)?.[0] ?? '')
    .replace(/^\w*:(?!:)/, '')
    .split('::')
    .slice(0, -1);
  const enclosing = flatten(specification.occurrences).filter(({ extent }) => covers(extent, file, offset));
  let names = [
    ...enclosing.toReversed().flatMap(({ definition }) => namesIn(definition)),
    ...specification.definitions,
  ];
  if (path[0] === '') names = [...specification.definitions];
  const qualifiers = path.filter(Boolean);
  if (qualifiers.length > 0) {
    const scope = descend(names, qualifiers);
    names = scope ? namesIn(scope) : [];
  }
  const isRaised = /\braises\s*\([^)]*$/.test(before);
  const wanted = isRaised ? /^(module|interface|exception)$/ : OFFERED;
  const usable = names.filter(({ kind, span }) => wanted.test(kind) && (span.file !== file || span.end < offset));
  // An inner name hides an outer one.
  const definitions = [...new Map(usable.toReversed().map(each => [each.name, each])).values()];
  return { definitions, keywords: path.length > 0 || isRaised ? [] : KEYWORDS };
}
