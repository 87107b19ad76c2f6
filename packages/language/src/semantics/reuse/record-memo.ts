/**
 * Records that an edit to other declarations has left alone. One is kept only if its check looked up no name and
 * raised nothing, so that it depends on its own entries alone. Its items then stay the same objects, and so do the
 * statements that use them.
 */
import type { NameUse, StorageArea } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import type { Described } from '../data/described';
import type { UseTarget } from '../findings';
import type { Declared } from '../symbols';
import type { NameHistory } from './name-history';

export interface BuiltRecord {
  readonly record: Described;
  /** In the order in which they were declared. */
  readonly symbols: readonly (readonly [symbol: Declared, isGlobal: boolean])[];
}

interface Remembered extends BuiltRecord {
  readonly section: object;
  readonly entries: readonly syntax.Entry[];
  readonly areas: readonly StorageArea[];
  readonly uses: readonly NameUse<UseTarget>[];
  /** An error may have been held back, because declarations were missing. */
  wasLenient: boolean;
}

export class RecordMemo {
  private readonly known = new WeakMap<syntax.Entry, Remembered>();
  private readonly recalled = new Set<Described>();
  private readonly candidates = new Map<Described, Remembered>();

  constructor(private readonly names: NameHistory) {}

  /** Adds the record's storage and names to the program, if it is known. */
  recall(context: Context, section: object, entries: readonly syntax.Entry[]): Described | undefined {
    const known = this.known.get(entries[0]);
    if (known?.section !== section || (known.wasLenient && !context.lacksDeclarations)) return undefined;
    if (known.entries.length !== entries.length || known.entries.some((entry, at) => entry !== entries[at])) {
      return undefined;
    }
    for (const area of known.areas) context.program.areas.push(area);
    for (const use of known.uses) context.findings.uses.push(use);
    for (const [symbol, isGlobal] of known.symbols) context.scope.declare(symbol, isGlobal);
    moveHome(known.record, context);
    this.recalled.add(known.record);
    return known.record;
  }

  watchBuilding(context: Context, section: object, entries: readonly syntax.Entry[], build: () => BuiltRecord): void {
    const { program, findings } = context;
    const [firstArea, firstUse] = [program.areas.length, findings.uses.length];
    const built = this.ifSelfContained(context, build);
    if (!built) return;
    const added = { areas: program.areas.slice(firstArea), uses: findings.uses.slice(firstUse) };
    this.candidates.set(built.record, { ...built, ...added, section, entries, wasLenient: false });
  }

  /** For each later pass over a record. One that was recalled has been through them all. */
  continueWith(context: Context, record: Described, pass: () => void): void {
    if (this.recalled.has(record)) return;
    if (!this.ifSelfContained(context, () => (pass(), true))) this.candidates.delete(record);
  }

  /** `areComplete`: every pass ran to its end. */
  finish(context: Context, areComplete: boolean): void {
    for (const candidate of areComplete ? this.candidates.values() : []) {
      candidate.wasLenient = context.lacksDeclarations;
      this.known.set(candidate.entries[0], candidate);
    }
    this.candidates.clear();
    this.recalled.clear();
  }

  private ifSelfContained<Result>(context: Context, work: () => Result): Result | undefined {
    return this.names.watch(firstName => {
      const before = traceOf(context);
      const result = work();
      return traceOf(context) === before && this.names.lookedUp.length === firstName ? result : undefined;
    });
  }
}

function traceOf({ findings, doubtfulItems, execBlocks, properties }: Context): number {
  return findings.all.length + findings.unsupported.length + doubtfulItems.size + execBlocks.length + properties.length;
}

function moveHome(described: Described, context: Context): void {
  described.home = context;
  for (const child of described.children) moveHome(child, context);
  for (const renaming of described.renamings) moveHome(renaming, context);
}
