import { ApplicationShell, codicon, type Message, ReactWidget, type StatefulWidget } from '@theia/core/lib/browser';
import { nls, URI } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import * as React from '@theia/core/shared/react';
import { EditorManager } from '@theia/editor/lib/browser';
import { messageOf } from '../../common/message-of';
import { LanguageServer } from '../editor/language-server';
import { type Place } from './graph';
import { GraphView, Legend } from './graph-view';
import { LayoutView } from './layout-view';
import { type Content, fetchContent, type PictureKind, type Subject } from './picture-content';

export const pictureFactoryId = 'cobol-picture';

const pictureTitles: Record<PictureKind, { label: string; icon: string }> = {
  controlFlow: { label: nls.localize('cobol-studio/pictures/flow', 'Control Flow'), icon: 'type-hierarchy-sub' },
  callGraph: { label: nls.localize('cobol-studio/pictures/calls', 'Call Graph'), icon: 'call-outgoing' },
  recordLayout: { label: nls.localize('cobol-studio/pictures/layout', 'Record Layout'), icon: 'symbol-structure' },
};

const zoomStep = 1.25;

/** One of the pictures. It is drawn again whenever a file is saved. */
@injectable()
export class PictureWidget extends ReactWidget implements StatefulWidget {
  @inject(ApplicationShell) private readonly shell!: ApplicationShell;
  @inject(LanguageServer) private readonly server!: LanguageServer;
  @inject(EditorManager) private readonly editors!: EditorManager;

  private kind: PictureKind = 'callGraph';
  private subject?: Subject;
  private content?: Content;
  private zoom = 1;
  private latestRequest = 0;

  become(kind: PictureKind): this {
    this.kind = kind;
    this.id = `${pictureFactoryId}-${kind}`;
    const { label, icon } = pictureTitles[kind];
    Object.assign(this.title, { label, caption: label, iconClass: codicon(icon), closable: true });
    this.addClass('cobol-picture');
    this.node.tabIndex = -1;
    this.scrollOptions = undefined;
    return this;
  }

  /** Without a subject, it shows the same one afresh. */
  async showSubject(subject = this.subject): Promise<void> {
    this.subject = subject;
    const request = ++this.latestRequest;
    this.update();
    const content = await fetchContent(this.server, this.kind, subject).catch((error: unknown) => ({
      heading: '',
      message: messageOf(error),
    }));
    if (request !== this.latestRequest || this.isDisposed) return;
    this.content = content;
    this.update();
  }

  storeState(): object {
    return { version: 1, subject: this.subject };
  }

  restoreState(state: { subject?: Subject }): void {
    void this.showSubject(state.subject);
  }

  protected override onActivateRequest(message: Message): void {
    super.onActivateRequest(message);
    this.node.focus();
  }

  protected render(): React.ReactNode {
    const { content } = this;
    const drawn = content && 'graph' in content ? content : undefined;
    return (
      <>
        <header>
          <h2>{content?.heading}</h2>
          {drawn && <Legend graph={drawn.graph} />}
          <nav>
            {drawn && (
              <>
                <Action
                  icon="zoom-out"
                  title={nls.localizeByDefault('Zoom Out')}
                  onClick={() => this.setZoom(this.zoom / zoomStep)}
                />
                <Action
                  icon="zoom-in"
                  title={nls.localizeByDefault('Zoom In')}
                  onClick={() => this.setZoom(this.zoom * zoomStep)}
                />
                <Action
                  icon="screen-full"
                  title={nls.localize('cobol-studio/pictures/fit', 'Fit')}
                  onClick={() => this.zoomToFit()}
                />
              </>
            )}
            <Action icon="refresh" title={nls.localizeByDefault('Refresh')} onClick={() => this.showSubject()} />
          </nav>
        </header>
        {drawn && drawn.leftOut > 0 && <p>{leftOutNote(drawn.leftOut)}</p>}
        <div className="cobol-picture-body">{this.renderContent()}</div>
      </>
    );
  }

  private renderContent(): React.ReactNode {
    const { content, zoom } = this;
    if (!content) return <p>{nls.localizeByDefault('Loading...')}</p>;
    if ('message' in content) return <p>{content.message}</p>;
    if ('record' in content) return <LayoutView record={content.record} open={this.open} />;
    return <GraphView graph={content.graph} zoom={zoom} open={this.open} />;
  }

  private setZoom(zoom: number): void {
    this.zoom = Math.min(2, Math.max(0.1, zoom));
    this.update();
  }

  private zoomToFit(): void {
    const body = this.node.querySelector('.cobol-picture-body');
    const drawing = body?.querySelector('svg');
    if (!body || !drawing) return;
    const [width, height] = [drawing.width.baseVal.value, drawing.height.baseVal.value];
    this.setZoom(Math.min(1, body.clientWidth / width, body.clientHeight / height));
  }

  /** The source opens beside the picture, where the editors are, and not on top of it. */
  private readonly open = async ({ uri, range }: Place): Promise<void> => {
    const file = new URI(uri);
    const ownTabs = this.shell.getTabBarFor(this);
    const beside = this.editors.all.filter(editor => editor.isAttached && this.shell.getTabBarFor(editor) !== ownTabs);
    const existing = beside.find(({ editor }) => editor.uri.isEqual(file));
    if (existing) {
      await this.shell.activateWidget(existing.id);
      existing.editor.cursor = range.start;
      existing.editor.revealPosition(range.start, { vertical: 'centerIfOutsideViewport' });
      return;
    }
    const ref = beside.find(editor => editor.isVisible);
    await this.editors.open(file, {
      selection: { start: range.start, end: range.start },
      widgetOptions: ref ? { area: 'main', mode: 'tab-after', ref } : { area: 'main', mode: 'split-top', ref: this },
    });
  };
}

function Action({ icon, title, onClick }: { icon: string; title: string; onClick(): void }): React.ReactNode {
  return <button className={codicon(icon, true)} title={title} aria-label={title} onClick={onClick} />;
}

function leftOutNote(count: number): string {
  return nls.localize(
    'cobol-studio/pictures/leftOut',
    'This is the part nearest the cursor, without {0} more. Open the picture from another place to see that part.',
    count,
  );
}
