import type { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { BreakpointManager } from '@theia/debug/lib/browser/breakpoint/breakpoint-manager';
import { DataBreakpoint, type DataBreakpointSourceType } from '@theia/debug/lib/browser/breakpoint/breakpoint-marker';
import type { DebugSession } from '@theia/debug/lib/browser/debug-session';
import { DebugSessionManager } from '@theia/debug/lib/browser/debug-session-manager';
import type { DebugDataBreakpoint } from '@theia/debug/lib/browser/model/debug-data-breakpoint';

/** A bundler cannot read Theia's const enum. The type checks the value. */
const variableSource: DataBreakpointSourceType.Variable = 0;

/** Suspend by Value Change. Each is a data breakpoint, which belongs to one run of one program. */
@injectable()
export class ValueWatchpoints implements FrontendApplicationContribution {
  @inject(BreakpointManager) private readonly breakpoints!: BreakpointManager;
  @inject(DebugSessionManager) private readonly sessions!: DebugSessionManager;

  /** By the breakpoint's id. */
  private readonly owners = new Map<string, { session: DebugSession; expression: string }>();

  initialize(): void {
    this.sessions.onDidCreateDebugSession(session =>
      // A restart ends the run too, and the adapter then withdraws its data breakpoints.
      session.on('breakpoint', ({ body: { breakpoint } }) => {
        if (breakpoint.verified || breakpoint.id === undefined) return;
        const all = this.breakpoints.getDataBreakpoints();
        all.find(each => this.owners.has(each.id) && each.getIdForSession(session.id) === breakpoint.id)?.remove();
      }),
    );
    this.sessions.onDidDestroyDebugSession(session => this.removeAllOf(session));
  }

  find(session: DebugSession | undefined, expression: string): DebugDataBreakpoint | undefined {
    return this.breakpoints.getDataBreakpoints().find(({ id }) => {
      const owner = this.owners.get(id);
      return owner?.session === session && owner?.expression === expression;
    });
  }

  isSet(session: DebugSession | undefined, expression: string): boolean {
    return this.find(session, expression)?.enabled === true;
  }

  /** Throws the adapter's reason if there is nothing to watch, as for a sum. */
  async toggle(session: DebugSession, expression: string): Promise<void> {
    const existing = this.find(session, expression);
    if (existing?.enabled) return existing.remove();
    if (existing) return existing.setEnabled(true);
    const frameId = session.currentFrame?.raw.id;
    const { body } = await session.sendRequest('dataBreakpointInfo', { name: expression, frameId });
    if (!body.dataId) throw new Error(body.description);
    const { dataId } = body;
    // The Variables view may have set this one already, and Theia keeps only one for each item.
    const twin = this.breakpoints.getDataBreakpoints().find(({ origin }) => origin.raw.dataId === dataId);
    const source = { type: variableSource, variable: expression };
    const breakpoint = twin?.origin ?? DataBreakpoint.create({ dataId, accessType: 'write' }, body, source);
    this.owners.set(breakpoint.id, { session, expression });
    this.breakpoints.addDataBreakpoint(breakpoint);
  }

  private removeAllOf(session: DebugSession): void {
    for (const breakpoint of [...this.breakpoints.getDataBreakpoints()]) {
      if (this.owners.get(breakpoint.id)?.session === session) breakpoint.remove();
    }
    for (const [id, owner] of this.owners) if (owner.session === session) this.owners.delete(id);
  }
}
