/** Pushes diagnostics after each change. A copybook shows what any open file has found in it. */
import { setTimeout as delay } from 'node:timers/promises';
import { type Diagnostic, DiagnosticSeverity, DiagnosticTag } from 'vscode-languageserver';
import { diagnose, distinctFindings, type Finding } from '../features/diagnostics';
import { startOf } from '../names/places';
import { Cancelled, Task } from '../workspace/task';
import { toRange } from './addresses';
import type { Session } from './session';

/** Long enough for a burst of edits, and the completion request that follows a keystroke, to come first. */
const TYPING_DELAY_MS = 30;

/** The first search for a called program may read a whole workspace. Other findings do not wait longer for it. */
const CALLEE_PATIENCE_MS = 200;

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

export class DiagnosticsPublisher {
  /** By open file, what its analysis found, in whichever file. */
  private readonly reports = new Map<string, readonly Finding[]>();
  /** By file, what the client was last sent, unless that was nothing. */
  private readonly sent = new Map<string, string>();
  /** Open files whose new text the client has had no answer for, the latest last. */
  private readonly edited = new Set<string>();
  private round = 0;
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly session: Session,
    private readonly versionOf: (file: string) => number | undefined,
  ) {
    session.workspace.onChange(file => this.schedule(file));
    // An answer takes a few turns of the event loop to be written, and would be held up by an analysis begun meanwhile.
    session.onUrgentAnswer = () => this.timer?.refresh();
  }

  private schedule(changed?: string): void {
    if (changed !== undefined && this.versionOf(changed) !== undefined) {
      this.edited.delete(changed);
      this.edited.add(changed);
    }
    const round = ++this.round;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.timer = undefined;
      this.refresh(new Task(() => round !== this.round)).catch((error: unknown) => {
        if (!(error instanceof Cancelled)) this.session.explain(error);
      });
    }, TYPING_DELAY_MS);
  }

  private async refresh(task: Task): Promise<void> {
    const open = new Set(this.session.workspace.openPaths);
    for (const file of this.reports.keys()) if (!open.has(file)) this.reports.delete(file);
    for (const file of this.edited) if (!open.has(file)) this.edited.delete(file);
    for (const file of new Set([...[...this.edited].reverse(), ...open])) {
      await this.check(file, task);
      await task.pause();
    }
    for (const file of new Set([...this.sent.keys(), ...this.filesWithFindings()])) this.publish(file);
  }

  private async check(file: string, task: Task): Promise<void> {
    const { workspace } = this.session;
    try {
      const report = async () => {
        const view = await workspace.view(file, task);
        await task.pause();
        this.reports.set(file, diagnose(workspace, view));
        // A copybook waits for the end of the round, since what its users found in it may be out of date until then.
        if (view.role === 'source') this.publish(file);
      };
      const learning = workspace.programs.learnCallees(await workspace.view(file, task), task);
      const isLate = await Promise.race([learning, delay(CALLEE_PATIENCE_MS, true)]);
      if (isLate) await Promise.all([report(), learning]);
      await report();
    } catch (error) {
      if (error instanceof Cancelled) throw error;
      const message = this.session.explain(error);
      this.reports.set(file, [{ place: startOf(file), severity: 'error', code: 'not-analysed', message }]);
    }
  }

  private filesWithFindings(): string[] {
    return [...this.edited, ...[...this.reports.values()].flat().map(({ place }) => place.file)];
  }

  private publish(file: string): void {
    const findings = [...this.reports.values()].flatMap(report => report.filter(({ place }) => place.file === file));
    const diagnostics = distinctFindings(findings).map(finding => this.toDiagnostic(finding));
    const text = JSON.stringify(diagnostics);
    if (!this.edited.delete(file) && text === (this.sent.get(file) ?? '[]')) return;
    if (diagnostics.length > 0) this.sent.set(file, text);
    else this.sent.delete(file);
    const { connection, addresses } = this.session;
    void connection.sendDiagnostics({ uri: addresses.uri(file), version: this.versionOf(file), diagnostics });
  }

  private toDiagnostic({ place, severity, code, message, related }: Finding): Diagnostic {
    return {
      range: toRange(place),
      severity: SEVERITIES[severity],
      source: 'cobol',
      code,
      message,
      tags: severity === 'hint' ? [DiagnosticTag.Unnecessary] : undefined,
      relatedInformation: related?.map(each => ({
        location: this.session.addresses.location(each.place),
        message: each.message,
      })),
    };
  }
}
