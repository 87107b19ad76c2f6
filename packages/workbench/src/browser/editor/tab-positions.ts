import { TabsMainImpl } from '@theia/plugin-ext/lib/main/browser/tabs/tabs-main';

/**
 * Theia tells extensions about a tab by its position, and does not renumber the others when one is opened or moved.
 * Extensions then lose track of what is open, and Theia throws "INVALID tab". The class cannot be rebound,
 * so its private members are patched. The test beside this file fails when Theia changes them, or mends the fault.
 */
export function keepTabPositionsCurrent(): void {
  for (const name of ['onTabCreated', 'onTabMoved'] as const) {
    const original = TabsMainImpl.prototype[name];
    TabsMainImpl.prototype[name] = function (this: TabsMainImpl, ...args: unknown[]) {
      original.apply(this, args);
      for (const info of this['tabInfoLookup'].values()) {
        info.tabIndex = info.group.tabs.findIndex(({ id }: { id: string }) => id === info.tab.id);
        info.tab = info.group.tabs[info.tabIndex] ?? info.tab;
      }
    };
  }
}
