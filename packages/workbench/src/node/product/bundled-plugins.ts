import { FileUri } from '@theia/core/lib/common/file-uri';
import type { PluginDeployerParticipant } from '@theia/plugin-ext/lib/common/plugin-protocol';
import { bundledPluginsFolder } from './product-files';

/** Deploys the COBOL extension however the backend was started, so no launcher has to pass `--plugins`. */
export const bundledPlugins: PluginDeployerParticipant = {
  async onWillStart({ systemEntries }) {
    systemEntries.push(FileUri.create(bundledPluginsFolder).withScheme('local-dir').toString());
  },
};
