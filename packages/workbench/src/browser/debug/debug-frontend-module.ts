import { FrontendApplicationContribution, KeybindingContribution } from '@theia/core/lib/browser';
import { CommandContribution, MenuContribution, PreferenceContribution } from '@theia/core/lib/common';
import { ContainerModule, type interfaces } from '@theia/core/shared/inversify';
import { DebugInlineValueDecorator } from '@theia/debug/lib/browser/editor/debug-inline-value-decorator';
import { DebugViewModel } from '@theia/debug/lib/browser/view/debug-view-model';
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
  function contribute(service: interfaces.Newable<object>, ...roles: symbol[]): void {
    bind(service).toSelf().inSingletonScope();
    for (const role of roles) bind(role).toService(service);
  }

  bind(PreferenceContribution).toConstantValue({ schema: debugPreferences });
  rebind(DebugViewModel).to(CobolDebugViewModel).inSingletonScope();
  rebind(DebugInlineValueDecorator).to(InlineValues).inSingletonScope();
  contribute(Animation);
  contribute(ValueWatchpoints, FrontendApplicationContribution);
  contribute(SessionStatus, FrontendApplicationContribution, CommandContribution);
  contribute(ItemCommands, CommandContribution, MenuContribution);
  contribute(MotionCommands, CommandContribution, MenuContribution, KeybindingContribution);
});
