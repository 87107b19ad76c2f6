import type { CustomRequests } from '@cobol-studio/debug-adapter';
import { codicon } from '@theia/core/lib/browser';
import { nls, PreferenceService } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import * as React from '@theia/core/shared/react';
import { DebugViewModel } from '@theia/debug/lib/browser/view/debug-view-model';
import { DebugWatchExpression } from '@theia/debug/lib/browser/view/debug-watch-expression';
import { ask, isCobol } from './adapter-requests';
import { watchBytesPreference, watchTypePreference } from './debug-preferences';
import { ValueWatchpoints } from './value-watchpoints';

const bytesShown = 256;

export const spacedHex = (hex: string) => hex.replace(/..(?!$)/g, '$& ');

type Options = ConstructorParameters<typeof DebugWatchExpression>[0];

/** A row of the Watch view that also shows the item's type and bytes, and whether a change will stop the program. */
class WatchedItem extends DebugWatchExpression {
  private details?: CustomRequests['cobol/inspect']['body'];

  constructor(
    options: Options,
    private readonly preferences: PreferenceService,
    private readonly watchpoints: ValueWatchpoints,
  ) {
    super(options);
  }

  override async evaluate(): Promise<void> {
    const { session, expression } = this;
    const frameId = session?.currentFrame?.raw.id;
    const canInspect = session && isCobol(session) && frameId !== undefined;
    // Why an expression is refused shows in place of its value.
    const details = canInspect && ask(session, 'cobol/inspect', { expression, frameId }).catch(() => undefined);
    await super.evaluate();
    this.details = (await details) || undefined;
    this.options.onDidChange();
  }

  override render(): React.ReactNode {
    const { type, hex, text = '' } = (this.available && this.details) || {};
    const showsType = type && this.preferences.get(watchTypePreference, true);
    const showsBytes = hex && this.preferences.get(watchBytesPreference, true);
    const suspendLabel = nls.localize('cobol-studio/debug/suspends', 'Suspends when its value changes');
    const suspends = this.watchpoints.isSet(this.session, this.expression);
    return (
      <div className="cobol-watch">
        <div className="cobol-watch-value">
          {suspends && <span className={codicon('debug-breakpoint-data')} title={suspendLabel} />}
          {super.render()}
        </div>
        {(showsType || showsBytes) && (
          <div className="cobol-watch-details">
            {showsType && <Detail kind="type" text={type} />}
            {showsBytes && (
              <Detail kind="hex" text={shorten(spacedHex(hex.slice(0, bytesShown * 2 + 2)), bytesShown * 3)} />
            )}
            {showsBytes && <Detail kind="text" text={shorten(text, bytesShown)} />}
          </div>
        )}
      </div>
    );
  }
}

function Detail({ kind, text }: { kind: 'type' | 'hex' | 'text'; text: string }): React.ReactNode {
  return (
    <span className={`cobol-watch-${kind}`} title={text}>
      {text}
    </span>
  );
}

function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

@injectable()
export class CobolDebugViewModel extends DebugViewModel {
  @inject(PreferenceService) private readonly preferences!: PreferenceService;
  @inject(ValueWatchpoints) private readonly watchpoints!: ValueWatchpoints;

  protected override init(): void {
    super.init();
    this.toDispose.pushAll([
      this.breakpointManager.onDidChangeDataBreakpoints(() => this.fireDidChangeWatchExpressions()),
      this.preferences.onPreferenceChanged(({ preferenceName }) => {
        if ([watchTypePreference, watchBytesPreference].includes(preferenceName)) this.fireDidChangeWatchExpressions();
      }),
    ]);
  }

  protected override updateWatchExpressions(): void {
    const wanted = new Map(this.watch.watchExpressions);
    for (const [id, row] of this._watchExpressions) {
      if (wanted.has(id)) continue;
      this._watchExpressions.delete(id);
      for (const session of this.sessions) this.watchpoints.find(session, row.expression)?.remove();
    }
    for (const [id, expression] of wanted) {
      if (this._watchExpressions.has(id)) continue;
      const options: Options = {
        id,
        expression,
        session: () => this.currentSession,
        remove: () => this.watch.removeWatchExpression(id),
        onDidChange: () => this.fireDidChangeWatchExpressions(),
      };
      const row = new WatchedItem(options, this.preferences, this.watchpoints);
      this._watchExpressions.set(id, row);
      void row.evaluate();
    }
    this.fireDidChangeWatchExpressions();
  }
}
