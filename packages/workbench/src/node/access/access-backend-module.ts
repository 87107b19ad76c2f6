import { environment } from '@theia/core/lib/common';
import { BackendApplication } from '@theia/core/lib/node/backend-application';
import { BrowserConnectionTokenBackendContribution } from '@theia/core/lib/node/hosting/browser-connection-token';
import { ContainerModule } from '@theia/core/shared/inversify';
import { AccessGuard } from './access-guard';
import {
  GatewayApplication,
  HostedGuard,
  isBehindSignInProxy,
  isBehindTeamGateway,
  ProxiedApplication,
} from './hosted-access';

export default new ContainerModule((_bind, _unbind, _isBound, rebind) => {
  // The desktop app has Theia's own secret, which never leaves Electron.
  if (environment.electron.is()) return;
  if (isBehindTeamGateway || isBehindSignInProxy) {
    rebind(BackendApplication)
      .to(isBehindTeamGateway ? GatewayApplication : ProxiedApplication)
      .inSingletonScope();
    rebind<unknown>(BrowserConnectionTokenBackendContribution).to(HostedGuard).inSingletonScope();
    return;
  }
  // Theia's guard gives its cookie to whoever asks. Ours takes its place in each of its roles.
  rebind<unknown>(BrowserConnectionTokenBackendContribution).to(AccessGuard).inSingletonScope();
});
