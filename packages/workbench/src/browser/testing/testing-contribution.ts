import { CommonMenus, type FrontendApplicationContribution } from '@theia/core/lib/browser';
import {
  type CommandContribution,
  type CommandRegistry,
  type MenuContribution,
  type MenuModelRegistry,
  nls,
} from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { TestFailure, type TestRun } from '@theia/test/lib/browser/test-service';
import { TestOutputUIModel } from '@theia/test/lib/browser/view/test-output-ui-model';
import { TestResultViewContribution } from '@theia/test/lib/browser/view/test-result-view-contribution';
import { TestViewContribution } from '@theia/test/lib/browser/view/test-view-contribution';
import { cobolMenu } from '../launch/launch-contribution';

/** The COBOL extension has these. */
const extensionCommands = {
  '1_tests': ['cobol.runTests', 'cobol.runTestsWithCoverage', 'cobol.clearCoverage'],
  '2_profile': ['cobol.runWithProfile', 'cobol.showProfile'],
};

const showTesting = { id: 'cobol.showTesting', category: 'View', label: nls.localizeByDefault('Testing') };

/** Puts testing in the menus, and shows what a run finds. Theia by itself opens no view for it. */
@injectable()
export class TestingContribution implements FrontendApplicationContribution, CommandContribution, MenuContribution {
  @inject(TestViewContribution) private readonly testingView!: TestViewContribution;
  @inject(TestResultViewContribution) private readonly resultView!: TestResultViewContribution;
  @inject(TestOutputUIModel) private readonly shown!: TestOutputUIModel;

  private runWithFailure?: TestRun;

  onStart(): void {
    this.shown.onDidChangeActiveTestRun(({ activeRun }) => {
      if (!activeRun?.isRunning) return;
      this.resultView.tryGetWidget()?.setInput([]);
      void this.testingView.openView({ reveal: true });
    });
    this.shown.onDidChangeActiveTestState(({ testRun, statedDelta }) => {
      const failure = statedDelta.map(({ newState }) => newState).find(TestFailure.is);
      if (!failure || this.runWithFailure === testRun) return;
      this.runWithFailure = testRun;
      this.shown.selectedTestState = failure;
    });
    this.shown.onDidChangeSelectedTestState(state => {
      if (TestFailure.is(state)) void this.resultView.openView({ reveal: true });
    });
  }

  registerCommands(commands: CommandRegistry): void {
    commands.registerCommand(showTesting, { execute: () => this.testingView.openView({ activate: true }) });
  }

  registerMenus(menus: MenuModelRegistry): void {
    menus.registerMenuAction(CommonMenus.VIEW_VIEWS, { commandId: showTesting.id, label: showTesting.label });
    const testMenu = [...cobolMenu, '1_launch', 'test'];
    menus.registerSubmenu(testMenu, nls.localize('cobol-studio/testing/menu', 'Test and Profile'), { sortString: '9' });
    for (const [group, commandIds] of Object.entries(extensionCommands)) {
      commandIds.forEach((commandId, position) =>
        menus.registerMenuAction([...testMenu, group], { commandId, order: String(position) }),
      );
    }
  }
}
