import { codicon } from '@theia/core/lib/browser';
import { generateUuid, nls, URI } from '@theia/core/lib/common';
import { injectable } from '@theia/core/shared/inversify';
import type { Bookmark, Line } from '../../common/marks/marks-format';
import { FieldsDialog } from '../forms/fields-dialog';
import type { Item, ItemAction } from '../item-views/item';
import { MarkView, type LineCommand } from './mark-view';

const compareLines = (one: Line, other: Line) => one.uri.localeCompare(other.uri) || one.line - other.line;

@injectable()
export class BookmarksView extends MarkView<Bookmark> {
  constructor() {
    super({
      id: 'cobol-bookmarks',
      label: nls.localize('cobol-studio/bookmarks/title', 'Bookmarks'),
      icon: 'bookmark',
      area: 'bottom',
      rank: 120,
      emptyText: nls.localize(
        'cobol-studio/bookmarks/empty',
        'There are no bookmarks. To set one, right-click a line and choose Toggle Bookmark.',
      ),
    });
  }

  protected async items(): Promise<Item<Bookmark>[]> {
    return (await this.inOrder()).map(each => ({ ...this.itemOfMark(each), icon: codicon('bookmark'), subject: each }));
  }

  protected actions(): ItemAction<Bookmark>[] {
    return [
      {
        id: 'rename',
        label: nls.localizeByDefault('Rename...'),
        group: '1_edit',
        icon: 'edit',
        keybinding: 'f2',
        prepare: bookmark => bookmark && (() => this.rename(bookmark)),
      },
      {
        id: 'delete',
        label: nls.localizeByDefault('Delete'),
        group: '1_edit',
        icon: 'trash',
        keybinding: 'delete',
        prepare: bookmark => bookmark && (() => this.store.remove('bookmarks', [bookmark.id])),
      },
    ];
  }

  protected lineCommands(): LineCommand[] {
    return [
      {
        id: 'cobol.toggleBookmark',
        label: nls.localize('cobol-studio/bookmarks/toggle', 'Toggle Bookmark'),
        keybinding: 'ctrlcmd+alt+k',
        isInMenus: true,
        run: (at, lineText) => this.toggle(at, lineText),
      },
      {
        id: 'cobol.nextBookmark',
        label: nls.localize('cobol-studio/bookmarks/next', 'Go to Next Bookmark'),
        keybinding: 'ctrlcmd+alt+.',
        isInMenus: false,
        run: at => this.goFrom(at, 1),
      },
      {
        id: 'cobol.previousBookmark',
        label: nls.localize('cobol-studio/bookmarks/previous', 'Go to Previous Bookmark'),
        keybinding: 'ctrlcmd+alt+,',
        isInMenus: false,
        run: at => this.goFrom(at, -1),
      },
    ];
  }

  private placeOf({ at, id }: Bookmark): Line {
    return this.margin.placeOf(at, id);
  }

  private async inOrder(): Promise<Bookmark[]> {
    const { bookmarks } = await this.store.file.read();
    return bookmarks.toSorted((one, other) => compareLines(this.placeOf(one), this.placeOf(other)));
  }

  private async toggle(at: Line, lineText: string): Promise<void> {
    const here = (await this.inOrder()).filter(each => compareLines(this.placeOf(each), at) === 0).map(({ id }) => id);
    if (here.length > 0) return this.store.remove('bookmarks', here);
    return this.store.put('bookmarks', { id: generateUuid(), text: lineText || new URI(at.uri).path.base, at });
  }

  private async goFrom(at: Line, direction: 1 | -1): Promise<void> {
    const bookmarks = await this.inOrder();
    if (direction < 0) bookmarks.reverse();
    const next = bookmarks.find(each => compareLines(this.placeOf(each), at) * direction > 0) ?? bookmarks.at(0);
    if (next) this.openItem(this.itemOfMark(next));
  }

  private async rename(bookmark: Bookmark): Promise<void> {
    const values = await new FieldsDialog({
      title: nls.localize('cobol-studio/bookmarks/rename', 'Rename Bookmark'),
      fields: [{ name: 'text', label: nls.localizeByDefault('Name'), value: bookmark.text }],
      fault: ({ text }) => (text.trim() ? undefined : nls.localize('cobol-studio/bookmarks/noName', 'Enter a name.')),
    }).open();
    if (values) await this.store.put('bookmarks', { ...bookmark, text: values.text.trim() });
  }
}
