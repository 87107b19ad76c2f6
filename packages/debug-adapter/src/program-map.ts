/** The statements of all units under the numbers that the running program reports, and where each was written. */
import { realpathSync } from 'node:fs';
import path from 'node:path';
import { type Compilation, type DebugInformation, programsOf, type StatementInformation } from '@cobol-studio/compiler';
import { copyChain, locate, type Location, type Program } from '@cobol-studio/language';

export interface Unit extends DebugInformation {
  readonly firstStatement: number;
  /** All units, this one too. */
  readonly ofBuild: readonly Unit[];
}

/** Where names are looked up. */
export interface Scope {
  readonly unit: Unit;
  readonly program: Program;
  /** For a recursive program that has been called again: the depth of that call. */
  readonly hiddenAt?: number;
  /** For a program on the stack: the depth of its own call. */
  readonly calledAt?: number;
  /** For a factory or an object definition: the data of the object that is being looked into. */
  readonly instance?: { readonly slot: number; readonly address: number };
}

export interface Statement extends StatementInformation {
  readonly number: number;
  readonly unit: Unit;
  readonly location: Location;
}

/** A statement as one file sees it: where it was written, or at a COPY that brought it in. */
export interface Anchor {
  readonly statement: Statement;
  readonly location: Location;
  /** Tells apart the several times that a file was copied. */
  readonly inclusion: string;
}

export class ProgramMap {
  readonly units: Unit[] = [];
  readonly statements: Statement[] = [];
  private anchors: Map<string, Anchor[]> | undefined;

  constructor(compilations: readonly Compilation[]) {
    this.add(compilations);
  }

  /** Gives the new units. A library's are added when the program loads it. */
  add(compilations: readonly Compilation[]): Unit[] {
    const known = this.units.length;
    this.anchors = undefined;
    for (const information of compilations.flatMap(({ debugInformation }) => debugInformation ?? [])) {
      const unit = { ...information, firstStatement: this.statements.length, ofBuild: this.units };
      this.units.push(unit);
      for (const site of information.statements)
        this.statements.push({ ...site, unit, number: this.statements.length, location: locate(site.span) });
    }
    return this.units.slice(known);
  }

  get programs(): Scope[] {
    return this.units.flatMap(unit => programsOf(unit.outermost).map(program => ({ unit, program })));
  }

  programsNamed(name: string): Scope[] {
    return this.programs.filter(({ program }) => program.name.toUpperCase() === name.toUpperCase());
  }

  statementsOf(program: Program): Statement[] {
    return this.statements.filter(statement => statement.program === program);
  }

  /** In the order of the file's text. Empty for a file that gave the build no statement. */
  anchorsIn(file: string): readonly Anchor[] {
    return this.anchorsByFile().get(identityOf(file)) ?? [];
  }

  get files(): string[] {
    return [...this.anchorsByFile().values()].map(([first]) => first.location.file);
  }

  private anchorsByFile(): Map<string, Anchor[]> {
    if (this.anchors) return this.anchors;
    const anchors = (this.anchors = new Map<string, Anchor[]>());
    const identities = new Map<string, string>();
    for (const statement of this.statements) {
      const chain = [statement.location, ...copyChain(statement.span)];
      chain.forEach((location, level) => {
        const identity = identities.get(location.file) ?? identityOf(location.file);
        identities.set(location.file, identity);
        const copies = chain.slice(level + 1).map(({ file, line, column }) => `${file}:${line}:${column}`);
        if (!anchors.has(identity)) anchors.set(identity, []);
        anchors.get(identity)?.push({ statement, location, inclusion: copies.join(' ') });
      });
    }
    for (const list of anchors.values())
      list.sort(({ location: one }, { location: other }) => one.line - other.line || one.column - other.column);
    return anchors;
  }
}

/** An editor may reach a file through a link, or spell its drive letter differently. */
function identityOf(file: string): string {
  try {
    return realpathSync.native(file);
  } catch {
    return path.resolve(file);
  }
}

export function describeLocation({ file, line }: Location): string {
  return `${path.basename(file)}:${line}`;
}
