// The patch reaches into Theia's private members, so it is tried on Theia's own class, whatever version is installed.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { TabsMainImpl } from '@theia/plugin-ext/lib/main/browser/tabs/tabs-main';
import { expect, test, vi } from 'vitest';
import { keepTabPositionsCurrent } from './tab-positions';

// What the class imports needs a browser, and is used here only to tell kinds of tab apart.
vi.mock('@theia/plugin-ext/lib/main/browser/tabs/tabs-main', () => {
  const file = createRequire(import.meta.url).resolve('@theia/plugin-ext/lib/main/browser/tabs/tabs-main');
  class Anything {
    static create() {}
    static isDirty() {}
    push() {}
    dispose() {}
  }
  const exports = {};
  const anyModule = new Proxy({}, { get: () => Anything });
  compileFunction(readFileSync(file, 'utf8'), ['exports', 'require'])(exports, () => anyModule);
  return exports;
});

function signal() {
  const listeners = [];
  return {
    connect: (listener, context) => listeners.push(listener.bind(context)),
    emit: (...args) => listeners.forEach(listener => listener(...args)),
  };
}

function widgetNamed(id) {
  const widget = { id, title: { label: id, className: '', changed: signal(), owner: undefined } };
  return (widget.title.owner = widget);
}

/** Opens a tab before two others, or moves the last one there. Gives the position that each is then known by. */
function positionsAfter(change: 'opening' | 'moving') {
  const widgets = ['first', 'second', 'third'].map(widgetNamed);
  const titles = widgets.map(({ title }) => title);
  const tabBar = {
    titles: change === 'opening' ? titles.slice(1) : [...titles.slice(1), titles[0]],
    tabMoved: signal(),
    disposed: signal(),
  };
  const mainPanel = { tabBars: () => [], findTabBar: () => tabBar, widgetAdded: signal(), widgetRemoved: signal() };
  const shell = { mainPanel, mainAreaTabBars: [tabBar], mainPanelRenderer: { onDidCreateTabBar() {} } };
  const extensionHost = { $acceptEditorTabModel() {}, $acceptTabOperation: vi.fn() };
  new TabsMainImpl({ getProxy: () => extensionHost }, { get: () => shell });

  tabBar.titles = titles;
  if (change === 'opening') mainPanel.widgetAdded.emit(mainPanel, widgets[0]);
  else tabBar.tabMoved.emit(tabBar, { title: titles[0], fromIndex: 2, toIndex: 0 });
  return titles.map(title => {
    // Any change makes Theia report the tab.
    title.owner.id += ' changed';
    title.changed.emit(title);
    return extensionHost.$acceptTabOperation.mock.lastCall[0].index;
  });
}

test('Theia still needs the patch, and the patch still works', () => {
  expect(positionsAfter('opening'), 'Theia has mended this: delete tab-positions.ts').not.toEqual([0, 1, 2]);
  keepTabPositionsCurrent();
  expect(positionsAfter('opening')).toEqual([0, 1, 2]);
  expect(positionsAfter('moving')).toEqual([0, 1, 2]);
});
