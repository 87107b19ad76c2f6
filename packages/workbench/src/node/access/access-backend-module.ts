import { environment } from '@theia/core/lib/common';
import { BrowserConnectionTokenBackendContribution } from '@theia/core/lib/node/hosting/browser-connection-token';
import { ContainerModule } from '@theia/core/shared/inversify';
import { AccessGuard } from './access-guard';

export default new ContainerModule((_bind, _unbind, _isBound, rebind) => {
  // The desktop app has Theia's own secret, which never leaves Electron.
  if (environment.electron.is()) return;
  // Theia's guard gives its cookie to whoever asks. Ours takes its place in each of its roles.
  rebind<unknown>(BrowserConnectionTokenBackendContribution).to(AccessGuard).inSingletonScope();
});
