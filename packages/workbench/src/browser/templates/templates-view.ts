import { codicon } from '@theia/core/lib/browser';
import { nls } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileDialogService } from '@theia/filesystem/lib/browser';
import { WorkspaceService } from '@theia/workspace/lib/browser';
import { fillPattern, parametersOf, type Template } from '../../common/templates/template';
import type { Item, ItemAction } from '../item-views/item';
import { ItemView } from '../item-views/item-view';
import { askForTemplate, askForValues, confirm } from './template-dialogs';
import { TemplateEditing } from './template-editing';
import { TemplateStore } from './template-store';

/** A category, or one template of it. */
interface Choice {
  readonly category: string;
  readonly template?: Template;
}

const labels = {
  add: nls.localize('cobol-studio/templates/add', 'New Template...'),
  delete: nls.localizeByDefault('Delete'),
  import: nls.localize('cobol-studio/templates/import', 'Import Templates...'),
  export: nls.localize('cobol-studio/templates/export', 'Export...'),
  exportAll: nls.localize('cobol-studio/templates/exportAll', 'Export All...'),
  restore: nls.localize('cobol-studio/templates/restore', 'Restore Built-in Templates'),
};
const filters = { JSON: ['json'] };

@injectable()
export class TemplatesView extends ItemView<Choice> {
  @inject(TemplateStore) private readonly store!: TemplateStore;
  @inject(TemplateEditing) private readonly editing!: TemplateEditing;
  @inject(FileDialogService) private readonly dialogs!: FileDialogService;
  @inject(WorkspaceService) private readonly workspace!: WorkspaceService;

  constructor() {
    super({
      id: 'cobol-templates',
      label: nls.localize('cobol-studio/templates/title', 'Templates'),
      icon: 'notebook-template',
      area: 'right',
      rank: 510,
      emptyText: nls.localize('cobol-studio/templates/empty', 'There are no templates.'),
    });
  }

  onStart(): void {
    this.store.file.onDidChange(() => this.refresh());
  }

  protected async items(): Promise<Item<Choice>[]> {
    const templates = await this.store.all();
    const itemOf = (template: Template): Item<Choice> => ({
      key: template.name,
      label: template.name,
      description: template.description,
      tooltip: `${template.description}\n\n${fillPattern(template.pattern)}`.trimStart(),
      icon: codicon('symbol-snippet'),
      subject: { category: template.category, template },
    });
    return [...new Set(templates.map(template => template.category))].map(category => ({
      key: category,
      label: category,
      tone: 'strong',
      subject: { category },
      startsExpanded: true,
      children: () => templates.filter(template => template.category === category).map(itemOf),
    }));
  }

  protected override openItem({ subject }: Item<Choice>): void {
    const template = subject?.template;
    if (template) void this.reportingFailure(() => this.editing.insert(template));
  }

  protected actions(): ItemAction<Choice>[] {
    return [
      {
        id: 'insert',
        label: nls.localize('cobol-studio/templates/insert', 'Insert'),
        group: '1_insert',
        prepare: ({ template } = { category: '' }) => template && (() => this.editing.insert(template)),
      },
      {
        id: 'insertWithValues',
        label: nls.localize('cobol-studio/templates/insertWithValues', 'Insert with Values...'),
        group: '1_insert',
        prepare: ({ template } = { category: '' }) =>
          template && parametersOf(template.pattern).size > 0 && (() => this.insertWithValues(template)),
      },
      { id: 'add', label: labels.add, group: '2_edit', icon: 'add', prepare: choice => () => this.add(choice) },
      {
        id: 'edit',
        label: nls.localize('cobol-studio/templates/edit', 'Edit...'),
        group: '2_edit',
        keybinding: 'f2',
        prepare: ({ template } = { category: '' }) => template && (() => this.edit(template)),
      },
      {
        id: 'delete',
        label: labels.delete,
        group: '2_edit',
        keybinding: 'delete',
        prepare: choice => choice && (() => this.delete(choice)),
      },
      { id: 'import', label: labels.import, group: '3_files', icon: 'sign-in', prepare: () => () => this.import() },
      {
        id: 'export',
        label: labels.export,
        group: '3_files',
        prepare: choice => choice && (() => this.export(choice)),
      },
      {
        id: 'exportAll',
        label: labels.exportAll,
        group: '3_files',
        icon: 'sign-out',
        prepare: () => () => this.export(),
      },
      { id: 'restore', label: labels.restore, group: '4_restore', prepare: () => () => this.restore() },
    ];
  }

  private async templatesOf(choice?: Choice): Promise<Template[]> {
    if (choice?.template) return [choice.template];
    return (await this.store.all()).filter(({ category }) => !choice || category === choice.category);
  }

  private async namesOf(choice?: Choice): Promise<string[]> {
    return (await this.templatesOf(choice)).map(template => template.name);
  }

  private async insertWithValues(template: Template): Promise<void> {
    const values = await askForValues(template);
    if (values) this.editing.insert(template, values);
  }

  private async add(choice?: Choice): Promise<void> {
    const category = choice?.category ?? nls.localize('cobol-studio/templates/ownCategory', 'My Templates');
    const title = nls.localize('cobol-studio/templates/addTitle', 'New Template');
    const added = await askForTemplate(
      title,
      { name: '', category, description: '', pattern: '' },
      await this.namesOf(),
    );
    if (added) await this.store.change([], [added]);
  }

  private async edit(template: Template): Promise<void> {
    const otherNames = (await this.namesOf()).filter(name => name !== template.name);
    const title = nls.localize('cobol-studio/templates/editTitle', 'Edit Template');
    const edited = await askForTemplate(title, template, otherNames);
    if (edited) await this.store.change(edited.name === template.name ? [] : [template.name], [edited]);
  }

  private async delete(choice: Choice): Promise<void> {
    const names = await this.namesOf(choice);
    const question = nls.localize('cobol-studio/templates/deleteQuestion', 'Delete {0}?', names.join(', '));
    if (await confirm(labels.delete, question)) await this.store.change(names, []);
  }

  private async restore(): Promise<void> {
    const question = nls.localize(
      'cobol-studio/templates/restoreQuestion',
      'Undo your changes to the built-in templates? Your own templates stay.',
    );
    if (await confirm(labels.restore, question)) await this.store.restoreBuiltIn();
  }

  private async import(): Promise<void> {
    const [root] = this.workspace.tryGetRoots();
    const uri = await this.dialogs.showOpenDialog({ title: labels.import, filters, canSelectFiles: true }, root);
    if (!uri) return;
    const present = new Map((await this.store.all()).map(template => [template.name, template]));
    const differs = (one: Template, other?: Template) =>
      one.pattern !== other?.pattern || one.category !== other.category || one.description !== other.description;
    const imported = (await this.store.readExported(uri)).filter(each => differs(each, present.get(each.name)));
    const replaced = imported.map(template => template.name).filter(name => present.has(name));
    const question = nls.localize('cobol-studio/templates/replaceQuestion', 'Replace {0}?', replaced.join(', '));
    if (replaced.length > 0 && !(await confirm(labels.import, question))) return;
    await this.store.change([], imported);
    const summary = nls.localize('cobol-studio/templates/imported', 'New or changed templates: {0}.', imported.length);
    void this.messages.info(summary, { timeout: 5000 });
  }

  private async export(choice?: Choice): Promise<void> {
    const [root] = this.workspace.tryGetRoots();
    const uri = await this.dialogs.showSaveDialog(
      { title: labels.export, filters, inputValue: 'templates.json' },
      root,
    );
    if (uri) await this.store.export(uri, await this.templatesOf(choice));
  }
}
