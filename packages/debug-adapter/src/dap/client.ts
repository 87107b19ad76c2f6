/** How the client counts lines and names files. */
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { DebugProtocol } from '@vscode/debugprotocol';
import type { DataBreakpoint } from '../breakpoints/data';
import type { SourcePosition } from '../breakpoints/line';
import type { Breakpoint } from '../breakpoints/statement-breakpoints';
import { refuse } from '../refusal';

/** A COBOL run has one thread. */
export const THREAD_ID = 1;

export class Client {
  private readonly lineShift: number;
  private readonly columnShift: number;

  constructor(readonly abilities: Partial<DebugProtocol.InitializeRequestArguments> = {}) {
    this.lineShift = abilities.linesStartAt1 === false ? 1 : 0;
    this.columnShift = abilities.columnsStartAt1 === false ? 1 : 0;
  }

  fileOf(source: DebugProtocol.Source | undefined): string {
    const name = source?.path ?? refuse('The source has no path.');
    return name.startsWith('file:') ? fileURLToPath(name) : name;
  }

  positionOf(source: DebugProtocol.Source, { line, column }: { line: number; column?: number }): SourcePosition {
    const file = this.fileOf(source);
    return { file, line: line + this.lineShift, column: column === undefined ? undefined : column + this.columnShift };
  }

  position({ line, column }: { line: number; column: number }): { line: number; column: number } {
    return { line: line - this.lineShift, column: column - this.columnShift };
  }

  place(location: { file: string; line: number; column: number }) {
    const { file } = location;
    const source = {
      name: path.basename(file),
      path: this.abilities.pathFormat === 'uri' ? pathToFileURL(file).href : file,
    };
    return { source, ...this.position(location) };
  }

  breakpoint(breakpoint: Breakpoint | DataBreakpoint): DebugProtocol.Breakpoint {
    const { id, problem } = breakpoint;
    if (problem !== undefined) return { id, verified: false, message: problem };
    if (!('location' in breakpoint) || !breakpoint.location) return { id, verified: true };
    const { where } = breakpoint.request;
    const asked = typeof where === 'string' ? undefined : where;
    const { column, ...place } = this.place({ ...breakpoint.location, file: asked?.file ?? breakpoint.location.file });
    // With a column, an editor would draw a breakpoint on a whole line as one within it.
    return { id, verified: true, ...place, column: asked?.column === undefined ? undefined : column };
  }
}
