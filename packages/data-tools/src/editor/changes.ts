/** The edits that have not been saved, with their history. The file itself is untouched until then. */

export interface Change {
  readonly bytes: Buffer;
  /** What the file holds. Absent for a record that was added. */
  readonly original?: Buffer;
  readonly isDeleted?: boolean;
  /** For an added record: the ordinal of the record that it stands before, or the file's count at the end. */
  readonly before?: number;
  readonly relativeKey?: number;
}

/** Undefined takes a change away. */
type Step = Map<number, Change | undefined>;

export class Changes {
  readonly byId = new Map<number, Change>();
  private readonly undoSteps: Step[] = [];
  private readonly redoSteps: Step[] = [];
  private lastAddedId = 0;

  get canUndo(): boolean {
    return this.undoSteps.length > 0;
  }

  get canRedo(): boolean {
    return this.redoSteps.length > 0;
  }

  /** Those that a save would write. */
  get count(): number {
    let count = 0;
    for (const { original, isDeleted } of this.byId.values()) if (original || !isDeleted) count++;
    return count;
  }

  newId(): number {
    return --this.lastAddedId;
  }

  /** The added records, in the order in which they are shown. */
  added(): { id: number; before: number }[] {
    const added = [...this.byId].flatMap(([id, { before }]) => (before === undefined ? [] : [{ id, before }]));
    return added.sort((one, other) => one.before - other.before || other.id - one.id);
  }

  /** One step of the history, however many records it touches. */
  apply(changes: ReadonlyMap<number, Change>): void {
    if (changes.size === 0) return;
    const step: Step = new Map(changes);
    for (const [id, { bytes, original, isDeleted }] of changes) {
      if (!isDeleted && original?.equals(bytes)) step.set(id, undefined);
    }
    this.undoSteps.push(this.perform(step));
    this.redoSteps.length = 0;
  }

  /** Both give the rows that they touched. */
  undo(): number[] {
    return this.replay(this.undoSteps, this.redoSteps);
  }

  redo(): number[] {
    return this.replay(this.redoSteps, this.undoSteps);
  }

  private replay(from: Step[], to: Step[]): number[] {
    const step = from.pop();
    if (step) to.push(this.perform(step));
    return [...(step?.keys() ?? [])];
  }

  /** Gives the step that reverses it. */
  private perform(step: Step): Step {
    const reverse: Step = new Map();
    for (const [id, change] of step) {
      reverse.set(id, this.byId.get(id));
      if (change) this.byId.set(id, change);
      else this.byId.delete(id);
    }
    return reverse;
  }
}
