/** Which names a check looks up, and which names an edit to the declarations has given another meaning. */
import type { Scope } from '../scope';

export class NameHistory {
  /** Rises whenever the declarations are checked again. */
  version = 0;
  /** What has been looked up since the outermost `watch` began. */
  readonly lookedUp: string[] = [];
  private watchers = 0;
  private scope?: Scope;
  private readonly lastChanges = new Map<string, number>();

  note(name: string): void {
    if (this.watchers > 0) this.lookedUp.push(name);
  }

  /** Gives `work` the place in `lookedUp` at which its own names will begin. */
  watch<Result>(work: (first: number) => Result): Result {
    this.watchers++;
    try {
      return work(this.lookedUp.length);
    } finally {
      if (--this.watchers === 0) this.lookedUp.length = 0;
    }
  }

  advanceTo(scope: Scope): void {
    this.version++;
    for (const name of this.scope?.namesThatDiffer(scope) ?? []) this.lastChanges.set(name, this.version);
    this.scope = scope;
  }

  areUnchanged(names: readonly string[], since: number): boolean {
    return since === this.version || names.every(name => (this.lastChanges.get(name) ?? 0) <= since);
  }
}
