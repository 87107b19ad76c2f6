/** Questions that an editor asks about the names of a program that has been checked. */
import type { DataItem, Program } from '../model';
import { contextOf } from './programs';
import type { Declared, TypeName } from './symbols';

/** What the program's ENVIRONMENT and DATA divisions give a name to. */
export function declaredSymbols(program: Program): Declared[] {
  return contextOf(program)?.scope.symbols() ?? [];
}

/** The named parts of a type as it is declared. They are in no scope: only the parts of its items are. */
export function membersOf({ template }: TypeName): Declared[] {
  const partsOf = (item: DataItem): Declared[] => [
    ...item.conditionNames,
    ...(item.occurs?.indexes ?? []),
    ...item.children.flatMap(child => [child, ...partsOf(child)]),
  ];
  return template ? partsOf(template).filter(({ name }) => name !== undefined) : [];
}

/** With the special registers, and the GLOBAL names of the programs around it. */
export function visibleNames(program: Program): Iterable<string> {
  return contextOf(program)?.scope.visibleNames() ?? [];
}

/** Every meaning of a name. All names are in upper case. */
export function lookUpName(program: Program, name: string, qualifiers: readonly string[] = []): Declared[] {
  const matches = contextOf(program)?.scope.find(name, qualifiers) ?? [];
  return matches.map(match => match.symbol);
}

/** The name, with qualifiers if it needs them to mean this symbol alone: `AMOUNT OF ORDER`. */
export function uniqueName(program: Program, symbol: Declared): string {
  const { name = 'FILLER' } = symbol;
  const scope = contextOf(program)?.scope;
  if (!scope || scope.find(name).length < 2) return name;
  const owners: string[] = [];
  for (let owner = scope.ownerOf(symbol); owner; owner = scope.ownerOf(owner)) {
    if (owner.name) owners.push(owner.name);
  }
  const sufficient = owners.find(owner => scope.find(name, [owner]).length === 1);
  return [name, ...(sufficient ? [sufficient] : owners)].join(' OF ');
}
