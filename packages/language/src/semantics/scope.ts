/** The names that one program declares, and the rules of qualification and GLOBAL. It reports nothing. */
import type { DataItem } from '../model';
import type { Declared } from './symbols';

export interface Match {
  readonly symbol: Declared;
  /** What each qualifier stood for. */
  readonly qualifiers: readonly Declared[];
}

export class Scope {
  private readonly byName = new Map<string, Declared[]>();
  /** The file or report that a record belongs to. */
  private readonly owners = new Map<Declared, Declared>();
  private readonly globals = new Set<Declared>();
  /** They give way to any declaration of the same name. */
  private readonly registers = new Map<string, DataItem>();
  /** Those of one name that lie under a qualifier, so that a copybook included a thousand times costs no more. */
  private readonly byQualifier = new Map<string, Map<string, Declared[]>>();
  /** Only in an editor. It hears of every name that is looked up. */
  history?: { note(name: string): void };

  constructor(
    private readonly container?: Scope,
    /** As the names of a factory or an object are, for its methods. */
    private readonly isAllGlobal = false,
  ) {}

  declare(symbol: Declared, isGlobal: boolean, owner?: Declared): void {
    if (owner) this.owners.set(symbol, owner);
    if (isGlobal || this.isAllGlobal) this.globals.add(symbol);
    if (symbol.name === undefined) return;
    append(this.byName, symbol.name, symbol);
    if (this.byQualifier.size > 0) this.byQualifier.delete(symbol.name);
  }

  declareRegister(name: string, register: DataItem): void {
    this.registers.set(name, register);
  }

  declaredHere(name: string): readonly Declared[] {
    this.history?.note(name);
    return this.byName.get(name) ?? [];
  }

  /** Those that do not stand for the very same symbols in both. */
  namesThatDiffer(other: Scope): string[] {
    const names = [...this.registers.keys(), ...other.registers.keys()];
    let shared = 0;
    this.byName.forEach((symbols, name) => {
      const others = other.byName.get(name);
      if (others) shared++;
      if (others?.length !== symbols.length || others.some((symbol, at) => symbol !== symbols[at])) names.push(name);
    });
    if (shared < other.byName.size)
      for (const name of other.byName.keys()) if (!this.byName.has(name)) names.push(name);
    return names;
  }

  /** The matches in the nearest program that has any. More than one is an ambiguity. */
  find(name: string, qualifiers: readonly string[] = []): Match[] {
    const matches = this.findDeclared(name, qualifiers, false);
    const register = matches.length === 0 && qualifiers.length === 0 && this.registers.get(name);
    return register ? [{ symbol: register, qualifiers: [] }] : matches;
  }

  *visibleNames(globalOnly = false): Iterable<string> {
    for (const [name, symbols] of this.byName) {
      if (!globalOnly || this.globals.has(symbols[0])) yield name;
    }
    if (!globalOnly) yield* this.registers.keys();
    if (this.container) yield* this.container.visibleNames(true);
  }

  /** Every named symbol that this program declares, without the special registers. */
  symbols(): Declared[] {
    const symbols: Declared[] = [];
    for (const namesakes of this.byName.values()) for (const symbol of namesakes) symbols.push(symbol);
    return symbols;
  }

  /** What stands next above a symbol in the hierarchy of qualification. */
  ownerOf(symbol: Declared): Declared | undefined {
    if (symbol.kind === 'condition-name') return symbol.variable;
    if (symbol.kind !== 'data-item') return undefined;
    return symbol.parent ?? symbol.indexOf ?? this.owners.get(symbol) ?? this.container?.ownerOf(symbol);
  }

  private findDeclared(name: string, qualifiers: readonly string[], globalOnly: boolean): Match[] {
    const matches: Match[] = [];
    for (const symbol of this.candidates(name, qualifiers)) {
      if (globalOnly && !this.globals.has(symbol)) continue;
      const owners = this.qualify(symbol, qualifiers);
      if (owners) matches.push({ symbol, qualifiers: owners });
    }
    return matches.length === 0 && this.container ? this.container.findDeclared(name, qualifiers, true) : matches;
  }

  private candidates(name: string, qualifiers: readonly string[]): readonly Declared[] {
    let fewest = this.declaredHere(name);
    if (fewest.length < 2) return fewest;
    for (const qualifier of qualifiers) {
      const below = this.indexByQualifier(name).get(qualifier) ?? [];
      if (below.length < fewest.length) fewest = below;
    }
    return fewest;
  }

  private indexByQualifier(name: string): Map<string, Declared[]> {
    let index = this.byQualifier.get(name);
    if (index) return index;
    index = new Map();
    for (const symbol of this.declaredHere(name)) {
      for (let owner = this.ownerOf(symbol); owner; owner = this.ownerOf(owner)) {
        if (owner.name && index.get(owner.name)?.at(-1) !== symbol) append(index, owner.name, symbol);
      }
    }
    this.byQualifier.set(name, index);
    return index;
  }

  private qualify(symbol: Declared, qualifiers: readonly string[]): Declared[] | undefined {
    const owners: Declared[] = [];
    let owner: Declared | undefined = symbol;
    for (const qualifier of qualifiers) {
      do owner = this.ownerOf(owner);
      while (owner && owner.name !== qualifier);
      if (!owner) return undefined;
      owners.push(owner);
    }
    return owners;
  }
}

export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
