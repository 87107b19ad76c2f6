import { BaseWidget, codicon, type Navigatable, NavigatableWidgetOpenHandler } from '@theia/core/lib/browser';
import type { URI } from '@theia/core/lib/common';
import { injectable } from '@theia/core/shared/inversify';
import type { FileService } from '@theia/filesystem/lib/browser/file-service';
import { messageOf } from '../../common/message-of';

export const pdfViewerId = 'cobol-pdf-viewer';

/** Above that of the text editor. */
const priority = 500;

/** Shows a PDF in the browser's own viewer, which also prints it. */
export class PdfViewer extends BaseWidget implements Navigatable {
  private readonly frame = document.createElement('iframe');

  constructor(
    private readonly uri: URI,
    private readonly files: FileService,
  ) {
    super();
    this.id = `${pdfViewerId}:${uri.toString()}`;
    this.title.label = this.frame.title = uri.path.base;
    this.title.caption = uri.path.fsPath();
    this.title.iconClass = codicon('file-pdf');
    this.title.closable = true;
    this.node.tabIndex = 0;
    this.frame.style.cssText = 'width: 100%; height: 100%; border: none';
    this.node.append(this.frame);
    this.toDispose.push({ dispose: () => URL.revokeObjectURL(this.frame.src) });
    this.toDispose.push(files.onDidFilesChange(change => change.contains(uri) && void this.load()));
    void this.load();
  }

  getResourceUri(): URI {
    return this.uri;
  }

  createMoveToUri(uri: URI): URI {
    return uri;
  }

  protected override onActivateRequest(): void {
    this.node.focus();
  }

  private async load(): Promise<void> {
    URL.revokeObjectURL(this.frame.src);
    try {
      const { value } = await this.files.readFile(this.uri);
      // With this type the browser never takes the file for a page, whatever it holds.
      this.frame.src = URL.createObjectURL(new Blob([new Uint8Array(value.buffer)], { type: 'application/pdf' }));
      this.node.replaceChildren(this.frame);
    } catch (error) {
      this.node.replaceChildren(messageOf(error));
    }
  }
}

@injectable()
export class PdfOpener extends NavigatableWidgetOpenHandler<PdfViewer> {
  readonly id = pdfViewerId;
  readonly label = 'PDF';

  canHandle(uri: URI): number {
    return uri.path.ext.toLowerCase() === '.pdf' ? priority : 0;
  }
}
