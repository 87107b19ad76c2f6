/** How the items of a LINKAGE SECTION appear as the members of JSON objects. */
import { type DataItem, firstDefinition } from '@cobol-studio/language';

export interface Member {
  readonly name: string;
  readonly item: DataItem;
  /** Absent for an elementary item. */
  readonly members?: readonly Member[];
  /** The items that share their bytes with others, of this one and the FILLER groups that it was lifted out of. */
  readonly alternatives: readonly DataItem[];
}

/** A FILLER is left out, and what is named inside one takes its place. Names that clash are numbered. */
export function membersOf(items: readonly DataItem[]): Member[] {
  const counts = new Map<string, number>();
  return lift(items, []).map(member => {
    const count = (counts.get(member.name) ?? 0) + 1;
    counts.set(member.name, count);
    return count === 1 ? member : { ...member, name: `${member.name}.${count}` };
  });
}

function lift(items: readonly DataItem[], outer: readonly DataItem[]): Member[] {
  return items.flatMap(item => {
    const sharesBytes = items.some(other => other !== item && firstDefinition(other) === firstDefinition(item));
    const alternatives = sharesBytes ? [...outer, item] : outer;
    if (!item.name && !item.occurs) return lift(item.children, alternatives);
    const members = item.children.length > 0 ? membersOf(item.children) : undefined;
    return item.name || members?.length ? { name: item.name ?? 'FILLER', item, members, alternatives } : [];
  });
}

/** Whether the two belong to different definitions of the same bytes. */
export function areRivals(one: Member, other: Member): boolean {
  return one.alternatives.some(own =>
    other.alternatives.some(theirs => theirs !== own && firstDefinition(theirs) === firstDefinition(own)),
  );
}

export function memberPath(parent: string, name: string): string {
  return parent ? `${parent}.${name}` : name;
}
