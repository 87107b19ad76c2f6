import { FrontendApplicationContribution, KeybindingContribution } from '@theia/core/lib/browser';
import { CommandContribution, MenuContribution, PreferenceContribution } from '@theia/core/lib/common';
import { ContainerModule } from '@theia/core/shared/inversify';
import { DebugInlineValueDecorator } from '@theia/debug/lib/browser/editor/debug-inline-value-decorator';
import { DebugViewModel } from '@theia/debug/lib/browser/view/debug-view-model';
import { contributor } from '../bindings';
import { Animation } from './animation';
import { debugPreferences } from './debug-preferences';
import { InlineValues } from './inline-values';
import { ItemCommands } from './item-commands';
import { MotionCommands } from './motion-commands';
import { SessionStatus } from './session-status';
import { ValueWatchpoints } from './value-watchpoints';
import { CobolDebugViewModel } from './watch-view';
import './debug.css';

export default new ContainerModule((bind, _unbind, _isBound, rebind) => {
  const contribute = contributor(bind);

  bind(PreferenceContribution).toConstantValue({ schema: debugPreferences });
  rebind(DebugViewModel).to(CobolDebugViewModel).inSingletonScope();
  rebind(DebugInlineValueDecorator).to(InlineValues).inSingletonScope();
  contribute(Animation);
  contribute(ValueWatchpoints, FrontendApplicationContribution);
  contribute(SessionStatus, FrontendApplicationContribution, CommandContribution);
  contribute(ItemCommands, CommandContribution, MenuContribution);
  contribute(MotionCommands, CommandContribution, MenuContribution, KeybindingContribution);
});
