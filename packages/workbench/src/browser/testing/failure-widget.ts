import type { Message } from '@theia/core/lib/browser';
import { URI } from '@theia/core/lib/common';
import { injectable } from '@theia/core/shared/inversify';
import type { TestMessage } from '@theia/test/lib/browser/test-service';
import { TestResultWidget } from '@theia/test/lib/browser/view/test-result-widget';

/** Theia's Test Results throws if it has a failure before it is on the screen, and does not say where that was. */
@injectable()
export class FailureWidget extends TestResultWidget {
  protected override onAfterAttach(message: Message): void {
    this.content?.remove();
    super.onAfterAttach(message);
    this.content.className = 'cobol-test-failure';
    this.update();
  }

  override render(): void {
    if (!this.content) return;
    super.render();
    for (const { location } of this.input) if (location) this.content.prepend(this.linkTo(location));
  }

  private linkTo({ uri, range }: NonNullable<TestMessage['location']>): HTMLElement {
    const file = new URI(uri);
    const link = Object.assign(document.createElement('button'), { className: 'cobol-link-button' });
    link.textContent = `${file.path.base}:${range.start.line + 1}`;
    link.onclick = () => this.openUriInWorkspace(file, range.start);
    return link;
  }
}
