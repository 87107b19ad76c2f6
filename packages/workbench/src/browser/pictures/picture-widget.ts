import type { FieldPicture } from '@cobol-studio/language-server';
import { ApplicationShell, codicon, type Message, ReactWidget, type StatefulWidget } from '@theia/core/lib/browser';
import { nls, URI } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import * as React from '@theia/core/shared/react';
import { EditorManager } from '@theia/editor/lib/browser';
import { messageOf } from '../../common/message-of';
import { LanguageServer } from '../editor/language-server';
import { callGraph, flowGraph, type Graph, neighbourhood, nodeAround, type Place } from './graph';
import { GraphView, Legend } from './graph-view';
import { LayoutView } from './layout-view';

const element = React.createElement;

export const pictureFactoryId = 'cobol-picture';
export type PictureKind = 'controlFlow' | 'callGraph' | 'recordLayout';

export interface Subject {
  readonly uri: string;
  readonly position: Place['range']['start'];
}

type Content = { readonly heading: string } & (
  { readonly graph: Graph; readonly leftOut: number } | { readonly record: FieldPicture } | { readonly message: string }
);

const pictureTitles: Record<PictureKind, { label: string; icon: string }> = {
  controlFlow: { label: nls.localize('cobol-studio/pictures/flow', 'Control Flow'), icon: 'type-hierarchy-sub' },
  callGraph: { label: nls.localize('cobol-studio/pictures/calls', 'Call Graph'), icon: 'call-outgoing' },
  recordLayout: { label: nls.localize('cobol-studio/pictures/layout', 'Record Layout'), icon: 'symbol-structure' },
};

/** Nodes and edges together. A larger graph takes too long to lay out, and could not be read. */
const largestGraph = 600;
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
    const content = await this.fetch().catch((error: unknown) => ({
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

  private async fetch(): Promise<Content> {
    const { uri = '', position = { line: 0, character: 0 } } = this.subject ?? {};
    const params = { textDocument: { uri }, position };
    const nothing = (message: string) => ({ heading: '', message });
    const drawn = (heading: string, whole: Graph): Content => {
      const graph = neighbourhood(whole, nodeAround(whole, uri, position.line), largestGraph);
      return { heading, graph, leftOut: whole.nodes.length - graph.nodes.length };
    };

    if (this.kind === 'recordLayout') {
      const record = await this.server.request('cobol/recordLayout', params);
      if (!record)
        return nothing(nls.localize('cobol-studio/pictures/noRecord', 'There is no data item on that line.'));
      const heading = nls.localize('cobol-studio/pictures/recordSize', '{0}: {1} bytes', record.name, record.size);
      return { heading, record };
    }
    if (this.kind === 'controlFlow') {
      const flow = await this.server.request('cobol/controlFlow', params);
      if (flow?.nodes.length) return drawn(flow.program, flowGraph(flow));
      return nothing(nls.localize('cobol-studio/pictures/noProcedures', 'There is no PROCEDURE DIVISION to draw.'));
    }
    const calls = await this.server.request('cobol/callGraph', {});
    if (calls.nodes.length > 0) return drawn(nls.localizeByDefault('Workspace'), callGraph(calls));
    return nothing(nls.localize('cobol-studio/pictures/noPrograms', 'There are no programs in the workspace.'));
  }

  protected render(): React.ReactNode {
    const { content } = this;
    const graph = content && 'graph' in content ? content.graph : undefined;
    const action = (icon: string, title: string, onClick: () => void) =>
      element('button', { className: codicon(icon, true), title, 'aria-label': title, onClick });
    return element(
      React.Fragment,
      {},
      element(
        'header',
        {},
        element('h2', {}, content?.heading),
        graph && element(Legend, { graph }),
        element(
          'nav',
          {},
          graph && action('zoom-out', nls.localizeByDefault('Zoom Out'), () => this.setZoom(this.zoom / zoomStep)),
          graph && action('zoom-in', nls.localizeByDefault('Zoom In'), () => this.setZoom(this.zoom * zoomStep)),
          graph && action('screen-full', nls.localize('cobol-studio/pictures/fit', 'Fit'), () => this.zoomToFit()),
          action('refresh', nls.localizeByDefault('Refresh'), () => void this.showSubject()),
        ),
      ),
      content && 'graph' in content && content.leftOut > 0 && element('p', {}, leftOutNote(content.leftOut)),
      element('div', { className: 'cobol-picture-body' }, this.renderContent()),
    );
  }

  private renderContent(): React.ReactNode {
    const { content, zoom } = this;
    if (!content) return element('p', {}, nls.localizeByDefault('Loading...'));
    if ('message' in content) return element('p', {}, content.message);
    if ('record' in content) return element(LayoutView, { record: content.record, open: this.open });
    return element(GraphView, { graph: content.graph, zoom, open: this.open });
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

function leftOutNote(count: number): string {
  return nls.localize(
    'cobol-studio/pictures/leftOut',
    'This is the part nearest the cursor, without {0} more. Open the picture from another place to see that part.',
    count,
  );
}
