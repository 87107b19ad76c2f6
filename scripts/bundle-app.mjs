// Bundles the Theia application in the current folder.
import { ApplicationPackageManager } from '@theia/application-manager';

/** `theia build` would download Electron, which bundling does not need. Starting the desktop app fetches it. */
class OfflineBundler extends ApplicationPackageManager {
  async prepareElectron() {}
}

const bundler = new OfflineBundler({ projectPath: process.cwd() });
await bundler.clean();
await bundler.build(['--mode', 'production'], { mode: 'production' });
