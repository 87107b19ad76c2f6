import { ConnectionHandler, RpcConnectionHandler } from '@theia/core/lib/common/messaging';
import { BackendApplicationContribution } from '@theia/core/lib/node/backend-application';
import { LocalizationRegistry } from '@theia/core/lib/node/i18n/localization-contribution';
import { WebsocketFrontendConnectionService } from '@theia/core/lib/node/messaging/websocket-frontend-connection-service';
import { ContainerModule } from '@theia/core/shared/inversify';
import { DiskFileSystemProvider } from '@theia/filesystem/lib/node/disk-file-system-provider';
import { PluginDeployerParticipant } from '@theia/plugin-ext/lib/common/plugin-protocol';
import { TerminalProcessOptions } from '@theia/process/lib/node';
import { programRunnerPath } from '../common/launch/program-runner';
import { PageConnections } from './closed-page/page-connections';
import { ProgramProcess } from './launch/program-process';
import { ProgramProcessFactory, TerminalProgramRunner } from './launch/terminal-program-runner';
import { brokenPipes } from './product/broken-pipes';
import { bundledPlugins } from './product/bundled-plugins';
import { DiskFiles } from './product/disk-files';
import { TranslationsOnDemand } from './start-up/translations-on-demand';

export default new ContainerModule((bind, _unbind, _isBound, rebind) => {
  rebind(WebsocketFrontendConnectionService).to(PageConnections).inSingletonScope();
  bind(BackendApplicationContribution).toService(WebsocketFrontendConnectionService);
  bind(BackendApplicationContribution).toConstantValue(brokenPipes);
  bind(PluginDeployerParticipant).toConstantValue(bundledPlugins);
  rebind(DiskFileSystemProvider).to(DiskFiles);
  rebind(LocalizationRegistry).to(TranslationsOnDemand).inSingletonScope();

  bind(ProgramProcess).toSelf().inTransientScope();
  bind(ProgramProcessFactory).toFactory(({ container }) => (options: TerminalProcessOptions) => {
    const child = container.createChild();
    child.bind(TerminalProcessOptions).toConstantValue(options);
    return child.get(ProgramProcess);
  });
  bind(TerminalProgramRunner).toSelf().inTransientScope();
  bind(ConnectionHandler)
    .toDynamicValue(
      ({ container }) =>
        new RpcConnectionHandler(programRunnerPath, window => {
          const runner = container.get(TerminalProgramRunner);
          window.onDidCloseConnection(() => runner.stopAll());
          return runner;
        }),
    )
    .inSingletonScope();
});
