import { codicon } from '@theia/core/lib/browser';
import { generateUuid, nls, URI } from '@theia/core/lib/common';
import { injectable } from '@theia/core/shared/inversify';
import { priorities, type Line, type Task } from '../../common/marks/marks-format';
import { FieldsDialog } from '../forms/fields-dialog';
import type { Item, ItemAction } from '../item-views/item';
import { MarkView, type LineCommand } from './mark-view';

const priorityLabels: Record<Task['priority'], string> = {
  high: nls.localize('cobol-studio/tasks/high', 'High'),
  normal: nls.localize('cobol-studio/tasks/normal', 'Normal'),
  low: nls.localize('cobol-studio/tasks/low', 'Low'),
};
const priorityIcons: Record<Task['priority'], string> = { high: 'arrow-up', normal: 'dash', low: 'arrow-down' };

const addLabel = nls.localize('cobol-studio/tasks/add', 'Add Task...');

const byUrgency = (one: Task, other: Task) =>
  Number(one.isDone) - Number(other.isDone) || priorities.indexOf(one.priority) - priorities.indexOf(other.priority);

/** The user's own tasks, then the TODO and FIXME comments of the workspace. */
@injectable()
export class TasksView extends MarkView<Task> {
  private hasCompleted = false;

  constructor() {
    super({
      id: 'cobol-tasks',
      label: nls.localize('cobol-studio/tasks/title', 'Tasks'),
      icon: 'tasklist',
      area: 'bottom',
      rank: 110,
      emptyText: nls.localize('cobol-studio/tasks/empty', 'There are no tasks, and no TODO or FIXME comments.'),
    });
  }

  override onStart(): void {
    super.onStart();
    this.workspace.onDidChange(() => this.refresh());
  }

  protected async items(): Promise<Item<Task>[]> {
    const [{ tasks }, files] = await Promise.all([this.store.file.read(), this.workspace.files()]);
    this.hasCompleted = tasks.some(task => task.isDone);
    const comments = files.flatMap(({ path, comments }) =>
      comments.map(({ line, column, text }) => ({
        key: `${path} ${text}`,
        label: text,
        description: `${this.workspace.shortPath(path)}:${line}`,
        icon: codicon('comment'),
        opens: { uri: URI.fromFilePath(path), line, column },
      })),
    );
    return [...tasks.toSorted(byUrgency).map(task => this.itemOfTask(task)), ...comments];
  }

  protected actions(): ItemAction<Task>[] {
    return [
      {
        id: 'add',
        label: addLabel,
        group: '1_edit',
        icon: 'add',
        keybinding: 'insert',
        prepare: () => () => this.add(),
      },
      {
        id: 'edit',
        label: nls.localize('cobol-studio/tasks/edit', 'Edit...'),
        group: '1_edit',
        icon: 'edit',
        keybinding: 'f2',
        prepare: task => task && (() => this.edit(task, nls.localize('cobol-studio/tasks/editTitle', 'Edit Task'))),
      },
      {
        id: 'delete',
        label: nls.localizeByDefault('Delete'),
        group: '2_delete',
        icon: 'trash',
        keybinding: 'delete',
        prepare: task => task && (() => this.store.remove('tasks', [task.id])),
      },
      {
        id: 'deleteDone',
        label: nls.localize('cobol-studio/tasks/deleteDone', 'Delete Completed Tasks'),
        group: '2_delete',
        prepare: () => (this.hasCompleted ? () => this.deleteCompleted() : undefined),
      },
    ];
  }

  protected lineCommands(): LineCommand[] {
    return [{ id: 'cobol.addTask', label: addLabel, isInMenus: true, run: at => this.add(at) }];
  }

  private itemOfTask(task: Task): Item<Task> {
    const toggle = () => this.reportingFailure(() => this.store.put('tasks', { ...task, isDone: !task.isDone }));
    return {
      ...this.itemOfMark(task),
      tooltip: `${task.text} (${priorityLabels[task.priority]})`,
      icon: codicon(priorityIcons[task.priority]),
      tone: task.isDone ? 'done' : undefined,
      checkbox: { checked: task.isDone, toggle },
      subject: task,
    };
  }

  private deleteCompleted(): Promise<void> {
    return this.store.file.update(marks => ({ ...marks, tasks: marks.tasks.filter(task => !task.isDone) }));
  }

  private add(at?: Line): Promise<void> {
    const task: Task = { id: generateUuid(), text: '', priority: 'normal', isDone: false, at };
    return this.edit(task, nls.localize('cobol-studio/tasks/addTitle', 'New Task'));
  }

  private async edit(task: Task, title: string): Promise<void> {
    const priorityLabel = nls.localize('cobol-studio/tasks/priority', 'Priority');
    const values = await new FieldsDialog({
      title,
      fields: [
        { name: 'text', label: nls.localizeByDefault('Description'), value: task.text },
        { name: 'priority', label: priorityLabel, value: task.priority, choices: priorityLabels },
      ],
      fault: ({ text }) => (text.trim() ? undefined : nls.localize('cobol-studio/tasks/noText', 'Describe the task.')),
    }).open();
    if (!values) return;
    await this.store.put('tasks', { ...task, text: values.text.trim(), priority: values.priority as Task['priority'] });
  }
}
