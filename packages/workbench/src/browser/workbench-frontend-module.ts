import {
  FrontendApplicationContribution,
  KeybindingContribution,
  LabelProviderContribution,
  type NavigatableWidgetOptions,
  OpenHandler,
  WidgetFactory,
} from '@theia/core/lib/browser';
import { AboutDialog } from '@theia/core/lib/browser/about-dialog';
import { TabBarToolbarContribution } from '@theia/core/lib/browser/shell/tab-bar-toolbar';
import { CommandContribution, MenuContribution, MessageService, URI } from '@theia/core/lib/common';
import { EncodingService } from '@theia/core/lib/common/encoding-service';
import { ContainerModule } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { ProblemWidget } from '@theia/markers/lib/browser/problem/problem-widget';
import { MonacoTextmateService } from '@theia/monaco/lib/browser/textmate/monaco-textmate-service';
import { PreferenceLayoutProvider } from '@theia/preferences/lib/browser/util/preference-layout';
import { TestResultWidget } from '@theia/test/lib/browser/view/test-result-widget';
import { ProgramRunner, programRunnerPath } from '../common/launch/program-runner';
import { bindBackendService, contributor } from './bindings';
import { ReportClosing } from './closed-page/report-closing';
import { CobolDebugSessions } from './debug/cobol-debug-sessions';
import { ExpandFirstScope } from './debug/expand-first-scope';
import { createProblemsView } from './editor/problems-view';
import { SourceEncodingService } from './editor/source-encoding-service';
import { keepTabPositionsCurrent } from './editor/tab-positions';
import { UnsavedEdits } from './editor/unsaved-edits';
import { WarmHighlighting } from './editor/warm-highlighting';
import { LaunchContribution } from './launch/launch-contribution';
import { Launcher } from './launch/launcher';
import { ProgramTerminals } from './launch/program-terminals';
import { ProgramScreens } from './launch/program-screens';
import { PdfOpener, PdfViewer, pdfViewerId } from './printing/pdf-viewer';
import { About } from './product/about';
import { Branding } from './product/branding';
import { cobolFileIcons } from './product/file-icons';
import { FirstLayout } from './product/first-layout';
import { SettingsLayout } from './product/settings-layout';
import { LiteralMessages } from './product/literal-messages';
import { MainMenu } from './product/main-menu';
import { NoSchemaDownloads } from './product/no-schema-downloads';
import { UnusedFeatures } from './product/unused-features';
import { FailureWidget } from './testing/failure-widget';
import { TestingContribution } from './testing/testing-contribution';

export default new ContainerModule((bind, _unbind, _isBound, rebind) => {
  const contribute = contributor(bind);

  bind(LabelProviderContribution).toConstantValue(cobolFileIcons);
  rebind(AboutDialog).to(About).inSingletonScope();
  rebind(PreferenceLayoutProvider).to(SettingsLayout).inSingletonScope();
  contribute(Branding, FrontendApplicationContribution);
  contribute(ReportClosing, FrontendApplicationContribution);
  contribute(FirstLayout, FrontendApplicationContribution);
  contribute(MainMenu, FrontendApplicationContribution);
  contribute(NoSchemaDownloads, FrontendApplicationContribution);
  contribute(UnusedFeatures, FrontendApplicationContribution);
  contribute(UnsavedEdits, FrontendApplicationContribution);

  rebind(MessageService).to(LiteralMessages).inSingletonScope();
  rebind(ProblemWidget).toDynamicValue(({ container }) => createProblemsView(container));
  rebind(MonacoTextmateService).to(WarmHighlighting).inSingletonScope();
  keepTabPositionsCurrent();
  rebind(EncodingService).to(SourceEncodingService).inSingletonScope();

  bindBackendService(bind, ProgramRunner, programRunnerPath);
  contribute(ProgramScreens, KeybindingContribution);
  contribute(ProgramTerminals);
  contribute(Launcher);
  contribute(
    LaunchContribution,
    CommandContribution,
    MenuContribution,
    KeybindingContribution,
    TabBarToolbarContribution,
  );

  contribute(PdfOpener, OpenHandler);
  bind(WidgetFactory).toDynamicValue(({ container }) => ({
    id: pdfViewerId,
    createWidget: ({ uri }: NavigatableWidgetOptions) => new PdfViewer(new URI(uri), container.get(FileService)),
  }));

  rebind(TestResultWidget).to(FailureWidget);
  contribute(TestingContribution, FrontendApplicationContribution, CommandContribution, MenuContribution);

  contribute(CobolDebugSessions, FrontendApplicationContribution);
  contribute(ExpandFirstScope, FrontendApplicationContribution);
});
