import type { BuildReport, Problem } from '@cobol-studio/project';
import type { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { URI } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { DiagnosticSeverity, type Diagnostic } from '@theia/core/shared/vscode-languageserver-protocol';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { ProblemManager } from '@theia/markers/lib/browser/problem/problem-manager';
import { MonacoWorkspace } from '@theia/monaco/lib/browser/monaco-workspace';
import { isWithin } from '../../common/building/project-graph';
import { localizeMessage } from '../forms/project-messages';
import { WorkspaceProjects } from './workspace-projects';

const owner = 'cobol-build';

const severities = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

interface Finding {
  readonly problem: Problem;
  readonly uri: string;
  /** The paths of the build that found it. A project file's problems have none: they are always current. */
  readonly builtPaths?: readonly string[];
  /** Whether the language server says the same. */
  isDoubled?: boolean;
}

const keyOf = ({ file, line, column, code, message }: Problem) => JSON.stringify([file, line, column, code, message]);

function findingOf(problem: Problem, builtPaths?: readonly string[]): Finding {
  return { problem, builtPaths, uri: URI.fromFilePath(problem.file).toString() };
}

function toDiagnostic(problem: Problem): Diagnostic {
  const { line, column, severity, code } = problem;
  const start = { line: Math.max(0, line - 1), character: Math.max(0, column - 1) };
  return {
    range: { start, end: start },
    severity: severities[severity],
    source: 'build',
    code,
    message: localizeMessage(problem),
  };
}

/** Another compiler has its own codes and words, so two errors on one line count as the same. */
function saysTheSame({ range, code, severity }: Diagnostic, problem: Problem): boolean {
  const areErrors = severity === DiagnosticSeverity.Error && problem.severity === 'error';
  return range.start.line === problem.line - 1 && (code === problem.code || areErrors);
}

/** Puts what builds and project files report in Problems, except what the language server has put there. */
@injectable()
export class BuildProblems implements FrontendApplicationContribution {
  @inject(ProblemManager) private readonly markers!: ProblemManager;
  @inject(FileService) private readonly files!: FileService;
  @inject(MonacoWorkspace) private readonly documents!: MonacoWorkspace;
  @inject(WorkspaceProjects) private readonly workspace!: WorkspaceProjects;

  private findings: Finding[] = [];
  private isPublishing = false;

  onStart(): void {
    this.workspace.onDidChange(() => this.showProjectProblems());
    this.markers.onDidChangeMarkers(uri => {
      if (this.isPublishing || this.findings.length === 0) return;
      // Theia may be in the middle of removing all markers, and would never finish if ours came back at once.
      queueMicrotask(() => this.followMarkers(uri));
    });
    this.files.onDidFilesChange(event => {
      const deleted = event.getDeleted();
      if (deleted.length > 0)
        this.forgetBuilt(uri => deleted.some(({ resource }) => resource.isEqualOrParent(new URI(uri))));
    });
  }

  /** `covered` are the files and folders of which the report says all that there is to say. */
  show(
    report: Pick<BuildReport, 'problems' | 'compiled' | 'reused'>,
    builtPaths: readonly string[],
    covered: readonly string[],
  ): void {
    const checked = new Set([...report.compiled, ...report.reused]);
    const isCovered = (path: string) => covered.some(each => isWithin(each, path));
    const isOutdated = ({ problem, builtPaths: earlier }: Finding) =>
      earlier !== undefined && (checked.has(problem.file) || earlier.every(isCovered) || isCovered(problem.file));
    const kept = this.findings.filter(finding => !isOutdated(finding));
    this.replace([...kept, ...report.problems.map(problem => findingOf(problem, builtPaths))]);
  }

  /** These take the place of all that earlier builds found in the paths. */
  showAll(problems: readonly Problem[], paths: readonly string[]): void {
    this.show({ problems, compiled: [], reused: [] }, paths, paths);
  }

  private followMarkers(uri: URI): void {
    const uriText = uri.toString();
    const wasShown = this.findings.some(each => each.uri === uriText && !each.isDoubled);
    const isCleared = wasShown && this.markers.findMarkers({ uri, owner }).length === 0;
    if (isCleared) this.forgetBuilt(each => each === uriText);
    this.publish(uriText);
  }

  private forgetBuilt(isGone: (uri: string) => boolean): void {
    this.replace(this.findings.filter(({ builtPaths, uri }) => !builtPaths || !isGone(uri)));
  }

  private async showProjectProblems(): Promise<void> {
    // The Dependency view and the next build say why the projects cannot be read.
    const projects = await this.workspace.projects().catch(() => undefined);
    if (!projects) return;
    const current = projects.flatMap(project => project.problems);
    // A build repeats a project file's problems, and its copies must go when they are mended.
    const earlier = new Set(this.findings.filter(each => !each.builtPaths).map(each => keyOf(each.problem)));
    const kept = this.findings.filter(each => !earlier.has(keyOf(each.problem)));
    this.replace([...kept, ...current.map(problem => findingOf(problem))]);
  }

  private replace(findings: Finding[]): void {
    const earlier = new Set(this.findings);
    const later = new Set(findings);
    const changed = [...findings.filter(each => !earlier.has(each)), ...this.findings.filter(each => !later.has(each))];
    this.findings = findings;
    for (const uri of new Set(changed.map(each => each.uri))) this.publish(uri);
  }

  private publish(uriText: string): void {
    const uri = new URI(uriText);
    const markers = this.markers.findMarkers({ uri });
    const others = markers.filter(marker => marker.owner !== owner);
    const isOpen = this.documents.getTextDocument(uriText) !== undefined;
    const shown = new Map<string, Diagnostic>();
    this.findings = this.findings.filter(finding => {
      if (finding.uri !== uriText) return true;
      const isDoubled = others.some(({ data }) => saysTheSame(data, finding.problem));
      // The language server sees the newer text: what it has withdrawn from an open file is mended, or has moved.
      if (finding.isDoubled && !isDoubled && isOpen && finding.builtPaths) return false;
      finding.isDoubled = isDoubled;
      if (!isDoubled) shown.set(keyOf(finding.problem), toDiagnostic(finding.problem));
      return true;
    });
    const own = markers.filter(marker => marker.owner === owner).map(marker => marker.data);
    if (JSON.stringify(own) === JSON.stringify([...shown.values()])) return;
    this.isPublishing = true;
    try {
      this.markers.setMarkers(uri, owner, [...shown.values()]);
    } finally {
      this.isPublishing = false;
    }
  }
}
