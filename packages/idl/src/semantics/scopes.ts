/** Declaring and finding names. Names that differ only in case collide, yet each use must match its declaration's. */
import type { Definition, Report, Span } from '../model';
import type { Identifier, ScopedName } from '../syntax/tree';
import { ancestorsOf, scopedName } from './types';

export class Scope {
  readonly names = new Map<string, Definition>();
  /** Outer names that have been used here, and so cannot be declared here later. */
  readonly introduced = new Set<string>();

  constructor(
    readonly contents: Definition[],
    readonly owner?: Definition,
    readonly parent?: Scope,
  ) {}
}

export function isFeature({ kind }: Definition): boolean {
  return kind === 'operation' || kind === 'attribute' || kind === 'member';
}

export class Scopes {
  readonly root = new Scope([]);
  readonly uses: { span: Span; definition: Definition }[] = [];
  current = this.root;
  private readonly inner = new Map<Definition, Scope>();

  constructor(private readonly report: Report) {}

  within(owner: Definition, work: () => void): void {
    const outer = this.current;
    this.current = this.inner.get(owner) ?? new Scope(owner.contents, owner, outer);
    this.inner.set(owner, this.current);
    work();
    this.current = outer;
  }

  declare(definition: Definition): void {
    const { name, span } = definition;
    const key = name.toLowerCase();
    const { names, introduced, owner, contents } = this.current;
    const earlier = names.get(key);
    if (earlier)
      return this.report(span, 'duplicate-name', `${name} collides with the ${earlier.kind} ${scopedName(earlier)}.`);
    const inherited = this.inherited(this.current, key).find(base => isFeature(base) || isFeature(definition));
    if (inherited) {
      this.report(
        span,
        'duplicate-name',
        `${name} collides with the inherited ${inherited.kind} ${scopedName(inherited)}.`,
      );
    } else if (introduced.has(key)) {
      this.report(span, 'duplicate-name', `${name} collides with an outer name that this scope has already used.`);
    } else if (owner?.name.toLowerCase() === key && definition.kind !== 'parameter') {
      this.report(span, 'duplicate-name', `${name} collides with the name of the ${owner.kind} that holds it.`);
    }
    names.set(key, definition);
    contents.push(definition);
  }

  resolve({ isAbsolute, parts }: ScopedName, introduces = true): Definition | undefined {
    let scope: Scope | undefined = isAbsolute ? this.root : this.current;
    const key = parts[0].text.toLowerCase();
    while (scope?.parent && this.candidates(scope, key).length === 0) scope = scope.parent;
    let found = this.pick(scope, parts[0]);
    if (found && introduces && !isAbsolute) this.introduce(key, scope);
    for (const part of parts.slice(1)) found &&= this.pick(this.inner.get(found), part, found);
    return found;
  }

  /** A use reaches out through the enclosing scopes, as far as the nearest module. */
  private introduce(key: string, home?: Scope): void {
    for (let scope: Scope | undefined = this.current; scope && scope !== home; scope = scope.parent) {
      scope.introduced.add(key);
      if (scope.owner?.kind === 'module' || scope.parent?.owner?.kind === 'module') break;
    }
  }

  private pick(scope: Scope | undefined, { text, span }: Identifier, holder?: Definition): Definition | undefined {
    const [definition, other] = scope ? this.candidates(scope, text.toLowerCase()) : [];
    if (!definition) {
      this.report(span, 'undefined-name', `${text} is not defined${holder ? ` in ${scopedName(holder)}` : ''}.`);
      return undefined;
    }
    if (other) this.report(span, 'ambiguous-name', `${text} may be ${scopedName(definition)} or ${scopedName(other)}.`);
    if (definition.name !== text) this.report(span, 'wrong-case', `${text} was declared as ${definition.name}.`);
    this.uses.push({ span, definition });
    return definition;
  }

  private candidates(scope: Scope, key: string): Definition[] {
    const own = scope.names.get(key);
    return own ? [own] : this.inherited(scope, key);
  }

  /** Without those that a more derived base hides. */
  private inherited({ owner }: Scope, key: string): Definition[] {
    if (!owner || !('bases' in owner)) return [];
    const holders = ancestorsOf(owner).filter(base => this.inner.get(base)?.names.has(key));
    const hidden = new Set(holders.flatMap(ancestorsOf));
    return holders.flatMap(base => (hidden.has(base) ? [] : (this.inner.get(base)?.names.get(key) ?? [])));
  }
}
