import { codicon } from '@theia/core/lib/browser';
import type { TabBarToolbarContribution, TabBarToolbarRegistry } from '@theia/core/lib/browser/shell/tab-bar-toolbar';
import {
  Emitter,
  nls,
  PreferenceScope,
  PreferenceService,
  type CommandContribution,
  type CommandRegistry,
  type PreferenceSchema,
} from '@theia/core/lib/common';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import { OutlineViewService } from '@theia/outline-view/lib/browser/outline-view-service';
import { OutlineSymbolInformationNode as OutlineNode } from '@theia/outline-view/lib/browser/outline-view-widget';

/** Each is a preference, and the command that toggles it. */
const sort = {
  id: 'cobol.outline.sort',
  label: nls.localize('cobol-studio/outline/sort', 'Sort the Outline by Name'),
  icon: 'sort-precedence',
};
const procedureOnly = {
  id: 'cobol.outline.procedureOnly',
  label: nls.localize('cobol-studio/outline/procedureOnly', 'Outline Only the Procedure Division'),
  icon: 'filter',
};
const switches = [sort, procedureOnly];

export const outlinePreferences: PreferenceSchema = {
  properties: Object.fromEntries(
    switches.map(({ id, label }) => [id, { type: 'boolean', default: false, description: label }]),
  ),
};

/** The language server gives divisions and data sections this kind. */
const isHeader = (node: OutlineNode) => node.iconClass === 'namespace';
const isDataSection = (node: OutlineNode) => isHeader(node) && node.name !== 'PROCEDURE DIVISION';

/** Headers keep their order, before the nested programs. */
function byName(one: OutlineNode, other: OutlineNode): number {
  if (isHeader(one) || isHeader(other)) return Number(isHeader(other)) - Number(isHeader(one));
  return (one.name ?? '').localeCompare(other.name ?? '', undefined, { numeric: true });
}

/** Sorts and filters the Outline view. The breadcrumbs still get the whole outline. */
@injectable()
export class ArrangedOutline extends OutlineViewService implements CommandContribution, TabBarToolbarContribution {
  @inject(PreferenceService) private readonly preferences!: PreferenceService;

  private readonly switched = new Emitter<void>();
  private roots: OutlineNode[] = [];

  @postConstruct()
  protected init(): void {
    this.preferences.onPreferenceChanged(({ preferenceName }) => {
      if (!switches.some(({ id }) => id === preferenceName)) return;
      this.publish(this.roots);
      this.switched.fire();
    });
  }

  override publish(roots: OutlineNode[]): void {
    this.roots = roots;
    this.widget?.setOutlineTree(switches.some(each => this.isOn(each)) ? this.arrange(roots) : roots);
    this.onDidChangeOutlineEmitter.fire(roots);
  }

  registerCommands(commands: CommandRegistry): void {
    for (const each of switches) {
      commands.registerCommand(
        { id: each.id, label: each.label, category: 'COBOL', iconClass: codicon(each.icon) },
        {
          isToggled: () => this.isOn(each),
          execute: () => this.preferences.set(each.id, !this.isOn(each), PreferenceScope.User),
        },
      );
    }
  }

  registerToolbarItems(toolbar: TabBarToolbarRegistry): void {
    for (const { id, label } of switches) {
      toolbar.registerItem({
        id,
        command: id,
        tooltip: label,
        priority: -1,
        isVisible: widget => widget?.id === this.id,
        onDidChange: this.switched.event,
      });
    }
  }

  private isOn({ id }: { id: string }): boolean {
    return this.preferences.get(id) === true;
  }

  private arrange(nodes: readonly OutlineNode[]): OutlineNode[] {
    const shown = this.isOn(procedureOnly) ? nodes.filter(node => !isDataSection(node)) : [...nodes];
    if (this.isOn(sort)) shown.sort(byName);
    return shown.map(node => {
      // The user expands the copies, so the last copy knows best.
      const earlier = this.widget?.model.getNode(node.id);
      const { expanded } = earlier && OutlineNode.is(earlier) ? earlier : node;
      return { ...node, expanded, children: this.arrange(node.children.filter(OutlineNode.is)) };
    });
  }
}
