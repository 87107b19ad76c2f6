/** Classes: what they inherit, their methods, and where each ancestor's data lies in an object. */
import type { Callable } from '../control/program';
import { findProgram } from '../control/units';
import { fail } from '../run-error';

export type Side = 'factory' | 'object';

/** Where the object references lie in some storage: offsets, and tables of them. */
export type ReferenceLayout = readonly (
  number | { readonly count: number; readonly stride: number; readonly cells: ReferenceLayout }
)[];

export interface MethodDescription {
  readonly selector: string;
  /** The size of each parameter, or null where any will do. */
  readonly sizes: readonly (number | null)[];
  /** How many must be passed. */
  readonly required: number;
  readonly hasResult: boolean;
  /** For a PROTOTYPE: the name of the unit that has its code. */
  readonly unit?: string;
}

/** The data and methods that one class adds to a factory or an object. */
export interface PartDescription {
  readonly size: number;
  readonly references: ReferenceLayout;
  /** The offsets of the record areas of its files. */
  readonly files: readonly number[];
}

export interface Part extends PartDescription {
  readonly className: string;
  readonly initialize?: () => void;
  readonly methods: Map<string, MethodDescription & { code?: Callable }>;
}

/** A method as an object of one class has it. */
export interface Method {
  readonly description: MethodDescription;
  readonly part: Part;
  readonly code: Callable;
  /** Of its part, within the object. */
  readonly offset: number;
}

export interface Layout {
  readonly size: number;
  readonly offsets: ReadonlyMap<Part, number>;
}

const classes = new Map<string, CobolClass>();

export class CobolClass {
  readonly parts: Partial<Record<Side, Part>> = {};
  private ancestors?: readonly CobolClass[];
  private readonly layouts: Partial<Record<Side, Layout>> = {};
  private readonly methods = { factory: new Map<string, Method>(), object: new Map<string, Method>() };

  constructor(
    readonly name: string,
    private readonly parents: readonly string[],
  ) {
    classes.set(name, this);
  }

  addPart(side: Side, description: PartDescription, initialize?: () => void): void {
    this.parts[side] = { ...description, className: this.name, initialize, methods: new Map() };
  }

  addMethod(side: Side, description: MethodDescription, code?: Callable): void {
    this.parts[side]?.methods.set(description.selector, { ...description, code });
  }

  /** Itself, then all that it inherits from, each once, depth first and from the left. */
  get lineage(): readonly CobolClass[] {
    return (this.ancestors ??= [...new Set([this, ...this.parents.flatMap(name => requireClass(name).lineage)])]);
  }

  inherits(className: string): boolean {
    return this.lineage.some(({ name }) => name === className);
  }

  layoutOf(side: Side): Layout {
    const known = this.layouts[side];
    if (known) return known;
    const offsets = new Map<Part, number>();
    let size = 0;
    for (const part of this.lineage.flatMap(({ parts }) => parts[side] ?? [])) {
      offsets.set(part, size);
      size += part.size;
    }
    return (this.layouts[side] = { size, offsets });
  }

  /** `from` is the class in which the search begins, for SUPER. */
  findMethod(side: Side, selector: string, from?: string): Method | undefined {
    const key = from === undefined ? selector : `${from} ${selector}`;
    const method = this.methods[side].get(key) ?? this.search(side, selector, from);
    if (method) this.methods[side].set(key, method);
    return method;
  }

  private search(side: Side, selector: string, from: string | undefined): Method | undefined {
    for (const { parts } of (from === undefined ? this : requireClass(from)).lineage) {
      const part = parts[side];
      const description = part?.methods.get(selector);
      if (!part || !description) continue;
      const code = description.code ?? findProgram(description.unit ?? '');
      if (!code) fail(`the method ${description.unit} is only a PROTOTYPE: its own source is not part of the build`);
      return { description, part, code, offset: this.layoutOf(side).offsets.get(part) ?? 0 };
    }
    return undefined;
  }
}

export function requireClass(name: string): CobolClass {
  // Finding a class's unit loads it, and that defines the class.
  if (!classes.has(name)) findProgram(name);
  return classes.get(name) ?? fail(`the class ${name} was not found`);
}
