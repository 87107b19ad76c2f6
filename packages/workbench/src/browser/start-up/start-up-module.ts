// Theia prepares a good deal at every start that most visits never use. Here each such thing waits for its first use.
import { JsonSchemaDataStore } from '@theia/core/lib/browser/json-schema-store';
import { ContainerModule } from '@theia/core/shared/inversify';
import { KeymapsFrontendContribution } from '@theia/keymaps/lib/browser';
import { HostedPluginSupport } from '@theia/plugin-ext/lib/hosted/browser/hosted-plugin';
import { TerminalFrontendContribution } from '@theia/terminal/lib/browser/terminal-frontend-contribution';
import { JsonHelpOnDemand, SchemasOnDemand } from './json-on-demand';
import { bindSettingsOnDemand, ShortcutsOnDemand, TerminalOnDemand } from './views-on-demand';
import './start-up.css';

export default new ContainerModule((bind, _unbind, _isBound, rebind) => {
  bindSettingsOnDemand(bind, rebind);
  rebind(KeymapsFrontendContribution).to(ShortcutsOnDemand).inSingletonScope();
  rebind(TerminalFrontendContribution).to(TerminalOnDemand).inSingletonScope();
  rebind(JsonSchemaDataStore).to(SchemasOnDemand).inSingletonScope();
  rebind(HostedPluginSupport).to(JsonHelpOnDemand).inSingletonScope();
});
