import type { BuildEvent, BuildReport, Problem } from '@cobol-studio/project';
import { codicon } from '@theia/core/lib/browser';
import { Emitter, nls, URI } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import type { Item } from '../item-views/item';
import { WorkspaceProjects } from './workspace-projects';

type Line = Omit<Item<never>, 'key'>;

/** What the latest build did, as the lines of the console. */
@injectable()
export class BuildLog {
  @inject(WorkspaceProjects) private readonly workspace!: WorkspaceProjects;

  private readonly changed = new Emitter<void>();
  readonly onDidChange = this.changed.event;

  lines: Item<never>[] = [];
  private linesEver = 0;

  clear(): void {
    this.lines = [];
    this.changed.fire();
  }

  begin(title: string): void {
    this.clear();
    this.add({ label: title, icon: codicon('tools'), tone: 'strong' });
  }

  addEvent(event: BuildEvent): void {
    switch (event.kind) {
      case 'project':
        return this.add({
          label: nls.localize('cobol-studio/build/project', 'Project {0}', event.name),
          icon: codicon('project'),
        });
      case 'source':
        return this.add({
          label: nls.localize('cobol-studio/build/compiling', 'Compiling {0}', this.workspace.shortPath(event.file)),
          opens: { uri: URI.fromFilePath(event.file) },
        });
      case 'listing':
        return this.add({
          label: nls.localize('cobol-studio/build/listing', 'Listing in {0}', this.workspace.shortPath(event.file)),
          icon: codicon('output'),
          opens: { uri: URI.fromFilePath(event.file) },
        });
      case 'link':
        return this.add({
          label: nls.localize('cobol-studio/build/linking', 'Linking {0}', this.workspace.shortPath(event.output)),
        });
      case 'command':
        return this.add({ label: [event.command, ...event.arguments].join(' '), icon: codicon('terminal') });
      case 'output':
        for (const label of event.text.trimEnd().split(/\r?\n/)) this.add({ label, tone: 'faint' });
    }
  }

  addReport({ status, problems, compiled, reused }: BuildReport, seconds: number): void {
    this.addProblems(problems);
    const count = (severity: Problem['severity']) => problems.filter(each => each.severity === severity).length;
    const description = nls.localize(
      'cobol-studio/build/counts',
      'Compiled: {0}. Up to date: {1}. Errors: {2}. Warnings: {3}. {4} s',
      ...[compiled.length, reused.length, count('error'), count('warning'), seconds.toFixed(2)],
    );
    this.addOutcome(status, description);
  }

  addOutcome(status: BuildReport['status'], description?: string): void {
    if (status === 'succeeded') {
      this.addSuccess(nls.localize('cobol-studio/build/succeeded', 'Build succeeded.'), description);
    } else if (status === 'failed') {
      this.addFailure(nls.localize('cobol-studio/build/failed', 'Build failed.'), description);
    } else {
      const label = nls.localize('cobol-studio/build/cancelled', 'Build cancelled.');
      this.add({ label, description, icon: codicon('circle-slash'), tone: 'warning' });
    }
  }

  addProblems(problems: readonly Problem[]): void {
    for (const problem of problems) this.add(this.lineOf(problem));
  }

  addSuccess(label: string, description?: string): void {
    this.add({ label, description, icon: codicon('pass'), tone: 'strong' });
  }

  addFailure(label: string, description?: string): void {
    this.add({ label, description, icon: codicon('error'), tone: 'error' });
  }

  private lineOf({ file, line, column, severity, code, message }: Problem): Line {
    return {
      label: `${this.workspace.shortPath(file)}:${line}:${column}: ${severity} ${code}: ${message}`,
      icon: codicon(severity),
      tone: severity === 'info' ? undefined : severity,
      opens: { uri: URI.fromFilePath(file), line, column },
    };
  }

  private add(line: Line): void {
    this.lines.push({ icon: codicon('blank'), ...line, key: String(this.linesEver++) });
    this.changed.fire();
  }
}
