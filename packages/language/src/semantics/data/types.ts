/** TYPEDEF, TYPE and SAME AS: which entry an item takes its description from, and the clauses that it then has. */
import type { DataItem } from '../../model';
import type * as syntax from '../../syntax/tree';
import { clauseOf } from '../clauses';
import type { Context } from '../context';
import { declareUnique, resolveAs } from '../names';
import type { TypeName } from '../symbols';
import { nameOf } from '../wording';
import type { Described } from './described';

export interface TypeDeclaration {
  readonly type: TypeName;
  readonly entries: syntax.DataEntry[];
}

/** These are said of one record, and not of those that are like it. */
const NOT_COPIED = new Set(['typedef', 'type', 'same-as', 'global', 'external', 'based', 'redefines', 'property']);
/** The original settles these. */
const SETTLED = new Set(['picture', 'usage', 'sign', 'justified', 'blank-when-zero', 'renames']);
const NOT_IN_TYPEDEF = new Set(['external', 'based', 'redefines', 'property']);

/** They outlive their program's pass, for the programs and methods within it. */
const descriptions = new WeakMap<DataItem, Described>();
const templateMakers = new WeakMap<TypeName, () => void>();

export function rememberDescription(described: Described): void {
  descriptions.set(described.item, described);
}

/** Declares the types among some entries, and gives the other entries. */
export function takeTypes(
  context: Context,
  entries: readonly syntax.Entry[],
  found: TypeDeclaration[],
): syntax.Entry[] {
  let members: syntax.DataEntry[] | undefined;
  return entries.filter(entry => {
    if (entry.kind !== 'data-entry') return true;
    const clause = clauseOf(entry.clauses, 'typedef');
    if (entry.level === 1 || entry.level === 77)
      members = clause && declareType(context, entry, clause.isStrong, found);
    else if (clause) context.error('misplaced-clause', 'TYPEDEF is allowed only at level 01 or 77.', clause.span);
    members?.push(entry);
    return !members;
  });
}

function declareType(context: Context, entry: syntax.DataEntry, isStrong: boolean, found: TypeDeclaration[]) {
  const entries: syntax.DataEntry[] = [];
  const { name, clauses } = entry;
  for (const { kind, span } of clauses.filter(clause => NOT_IN_TYPEDEF.has(clause.kind))) {
    context.error('misplaced-clause', `A type has no storage, so it cannot have ${kind.toUpperCase()}.`, span);
  }
  if (!name) {
    context.error('invalid-type', 'A type needs a name.', entry.span);
    return entries;
  }
  const type: TypeName = { kind: 'type', name: name.name, span: name.span, isStrong };
  if (declareUnique(context, type, name, clauseOf(clauses, 'global') !== undefined)) found.push({ type, entries });
  return entries;
}

/** A type may be used before it is declared, so each template is made when it is first needed. */
export function makeTemplates(
  declarations: readonly TypeDeclaration[],
  describe: (declaration: TypeDeclaration) => Described,
): Described[] {
  const templates: Described[] = [];
  for (const declaration of declarations) {
    templateMakers.set(declaration.type, () => {
      templateMakers.delete(declaration.type);
      const template = describe(declaration);
      declaration.type.template = template.item;
      templates.push(template);
    });
  }
  for (const { type } of declarations) templateMakers.get(type)?.();
  return templates;
}

export function borrowsDescription(entry: syntax.DataEntry): boolean {
  return entry.clauses.some(({ kind }) => kind === 'type' || kind === 'same-as');
}

/** `around` are the groups that the entry lies in. */
export function findOriginal(context: Context, entry: syntax.DataEntry, around: readonly Described[]) {
  const typed = clauseOf(entry.clauses, 'type');
  const same = clauseOf(entry.clauses, 'same-as');
  if (typed && same) return context.error('misplaced-clause', 'SAME AS cannot be used with TYPE.', same.span);
  if (typed) {
    const type = resolveAs(context, typed.name, 'type');
    if (!type) return undefined;
    const make = templateMakers.get(type);
    if (make && !context.lookingAhead(typed.name.span, make)) return undefined;
    if (type.template) return descriptions.get(type.template);
    return context.error('invalid-type', `The type ${type.name} contains itself.`, typed.name.span);
  }
  const item = same && resolveAs(context, same.original, 'data-item');
  if (!same || !item) return undefined;
  const original = item.level === 66 ? undefined : descriptions.get(item);
  if (original && !around.includes(original)) return original;
  const problem = original ? 'this entry is a part of it' : 'it has no description of its own';
  return context.error('invalid-type', `SAME AS cannot name ${nameOf(item)}: ${problem}.`, same.original.span);
}

/** The entry as if the original's clauses were written in it. Its own VALUE and OCCURS win. */
export function withClausesOf(context: Context, entry: syntax.DataEntry, original: Described): syntax.DataEntry {
  const isSameAs = clauseOf(entry.clauses, 'same-as') !== undefined;
  for (const { kind, span } of entry.clauses.filter(clause => SETTLED.has(clause.kind))) {
    const name = kind.toUpperCase().replaceAll('-', ' ');
    context.error('misplaced-clause', `${name} cannot be used with ${isSameAs ? 'SAME AS' : 'TYPE'}.`, span);
  }
  const clauses = entry.clauses.filter(({ kind }) => !SETTLED.has(kind));
  const take = (clause: syntax.DataClause) => clauseOf(clauses, clause.kind) ?? clauses.push(clause);
  for (const clause of original.entry.clauses) {
    if (!NOT_COPIED.has(clause.kind) && !(isSameAs && clause.kind === 'occurs')) take(clause);
  }
  for (let group = original.item.parent; group; group = group.parent) {
    const usage = clauseOf(descriptions.get(group)?.entry.clauses ?? [], 'usage');
    if (usage) take(usage);
  }
  return { ...entry, clauses, damaged: entry.damaged || original.entry.damaged };
}

/** The SIGN clause of the nearest group around an original, which holds for its copies too. */
export function signAround({ item }: Described): Described['outerSign'] {
  const group = item.parent && descriptions.get(item.parent);
  return group && (clauseOf(group.entry.clauses, 'sign') ?? group.outerSign ?? signAround(group));
}
