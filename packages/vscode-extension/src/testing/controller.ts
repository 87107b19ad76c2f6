/** COBOL unit tests in the Testing view. */
import * as vscode from 'vscode';
import { type CobstudioCommand, mayRunPrograms } from '../cobstudio-command';
import { CoverageMarks } from './coverage-marks';
import { chosenSuites, debugCases, runCases } from './test-runs';
import { TestTree } from './test-tree';

export function registerTesting(command: CobstudioCommand): vscode.Disposable {
  const controller = vscode.tests.createTestController('cobol', 'COBOL');
  const tree = new TestTree(controller, command);
  const marks = new CoverageMarks();
  const { Run, Debug, Coverage } = vscode.TestRunProfileKind;

  const start = async (
    kind: vscode.TestRunProfileKind,
    request: vscode.TestRunRequest,
    cancellation?: vscode.CancellationToken,
  ) => {
    if (!mayRunPrograms()) return;
    await vscode.workspace.saveAll();
    const suites = chosenSuites(controller, request);
    const run = controller.createTestRun(request, vscode.l10n.t('COBOL tests, {0}', new Date().toLocaleTimeString()));
    // Either the view's button or the run's own may cancel it.
    const source = new vscode.CancellationTokenSource();
    const listeners = [cancellation, run.token].flatMap(
      token => token?.onCancellationRequested(() => source.cancel()) ?? [],
    );
    const context = { run, cancellation: source.token };
    try {
      for (const item of suites.flatMap(suite => suite.cases)) run.enqueued(item);
      if (kind === Debug) return await debugCases(suites, context);
      const coverage = await runCases(command, suites, context);
      if (kind === Coverage) marks.show(coverage);
    } finally {
      run.end();
      vscode.Disposable.from(...listeners, source).dispose();
    }
  };

  for (const [label, kind] of [
    [vscode.l10n.t('Run'), Run],
    [vscode.l10n.t('Debug'), Debug],
    [vscode.l10n.t('Run with Coverage'), Coverage],
  ] as const) {
    controller.createRunProfile(label, kind, (request, cancellation) => start(kind, request, cancellation), true);
  }
  controller.refreshHandler = () => tree.refresh();
  void tree.refresh();
  const startAll = async (kind: vscode.TestRunProfileKind) => {
    // Cases are listed from the disk.
    await vscode.workspace.saveAll();
    await tree.refresh();
    if (controller.items.size > 0) return start(kind, new vscode.TestRunRequest());
    void vscode.window.showInformationMessage(
      vscode.l10n.t('There are no tests yet. Write them in a file whose name ends in .cobtest.'),
    );
  };
  return vscode.Disposable.from(
    controller,
    tree,
    marks,
    vscode.commands.registerCommand('cobol.runTests', () => startAll(Run)),
    vscode.commands.registerCommand('cobol.runTestsWithCoverage', () => startAll(Coverage)),
  );
}
