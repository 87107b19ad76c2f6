/** Finds declarations by part of their name. Only files whose text holds the query are ever analysed for it. */
import type { Location, SourceFile } from '@cobol-studio/language';
import { escapePattern } from '../workspace/folders';
import type { Task } from '../workspace/task';
import type { Workspace } from '../workspace/workspace';
import { outline, type OutlineKind, type OutlineNode } from './outline';

export interface WorkspaceSymbol {
  readonly name: string;
  readonly kind: OutlineKind;
  readonly container?: string;
  readonly place: Location;
}

type StoredSymbol = [name: string, kind: OutlineKind, container: string, line: number, column: number, end: number];

const MAX_RESULTS = 250;

export class WorkspaceSymbols {
  /** By file, its symbols as JSON, which takes a fraction of the memory and can be searched as it is. */
  private readonly stored = new Map<string, string>();

  constructor(private readonly workspace: Workspace) {
    workspace.onChange(file => (file === undefined ? this.stored.clear() : this.stored.delete(file)));
  }

  async find(query: string, task: Task): Promise<WorkspaceSymbol[]> {
    const pattern = new RegExp(escapePattern(query.trim()), 'i');
    let found: WorkspaceSymbol[] = [];
    for (const file of this.workspace.allFiles()) {
      await task.pause();
      const matches = this.candidatesIn(file, pattern).filter(([name]) => pattern.test(name));
      found = found.concat(matches.map(symbol => restore(symbol, file)));
      if (found.length >= MAX_RESULTS) break;
    }
    // The shortest names are the nearest to the query, and must not be the ones that are cut off.
    return found.sort((one, other) => one.name.length - other.name.length).slice(0, MAX_RESULTS);
  }

  private candidatesIn(file: string, pattern: RegExp): StoredSymbol[] {
    let stored = this.stored.get(file);
    if (stored === undefined) {
      const source = this.workspace.folders.read(file);
      if (!source || !pattern.test(source.text)) return [];
      stored = JSON.stringify(flatten(this.outlineOf(source), ''));
      this.stored.set(file, stored);
    }
    return pattern.test(stored) ? (JSON.parse(stored) as StoredSymbol[]) : [];
  }

  private outlineOf(file: SourceFile): OutlineNode[] {
    if (!this.workspace.folders.holdsProgram(file)) return outline(this.workspace.viewAlone(file));
    const analysis = this.workspace.analysisOf(file.path);
    return analysis ? outline({ file, analysis }) : [];
  }
}

function flatten(nodes: readonly OutlineNode[], container: string): StoredSymbol[] {
  return nodes.flatMap(({ kind, name, namePlace, children }) => {
    if (kind === 'part' || name === 'FILLER') return flatten(children, container);
    const end = namePlace.endLine === namePlace.line ? namePlace.endColumn : namePlace.column;
    const own: StoredSymbol = [name, kind, container, namePlace.line, namePlace.column, end];
    return [own, ...flatten(children, name)];
  });
}

function restore([name, kind, container, line, column, endColumn]: StoredSymbol, file: string): WorkspaceSymbol {
  return { name, kind, container: container || undefined, place: { file, line, column, endLine: line, endColumn } };
}
