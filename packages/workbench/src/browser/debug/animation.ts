import { DisposableCollection, PreferenceService } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import type { DebugSession } from '@theia/debug/lib/browser/debug-session';
import { refreshViews } from './adapter-requests';
import { animationPreference } from './debug-preferences';

/** Steps a program by itself, until it stops for another reason or the user moves it. */
@injectable()
export class Animation {
  @inject(PreferenceService) private readonly preferences!: PreferenceService;

  private readonly running = new Map<DebugSession, DisposableCollection>();

  isRunning(session?: DebugSession): boolean {
    return session !== undefined && this.running.has(session);
  }

  start(session: DebugSession): void {
    let timer: number | undefined;
    const step = () => {
      timer = undefined;
      session.currentThread?.stepIn().catch(() => this.stop(session));
    };
    this.running.set(
      session,
      new DisposableCollection(
        { dispose: () => window.clearTimeout(timer) },
        session.on('stopped', ({ body }) => {
          if (body.reason !== 'step') return this.stop(session);
          timer = window.setTimeout(step, this.preferences.get(animationPreference, 500));
        }),
        // Theia makes up an unnumbered `continued` for each step, which can come after that step has stopped.
        session.on('continued', ({ seq }) => seq >= 0 && timer !== undefined && this.stop(session)),
        session.onDispose(() => this.stop(session)),
      ),
    );
    step();
  }

  stop(session: DebugSession): void {
    this.running.get(session)?.dispose();
    this.running.delete(session);
    refreshViews(session);
  }
}
