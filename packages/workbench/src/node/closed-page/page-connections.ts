import type { BackendApplicationContribution } from '@theia/core/lib/node/backend-application';
import { WebsocketFrontendConnectionService } from '@theia/core/lib/node/messaging/websocket-frontend-connection-service';
import type { Application } from '@theia/core/shared/express';
import { injectable } from '@theia/core/shared/inversify';
import { closedPagePath } from '../../common/closed-page';

const pageIsGone = 'the page has gone';

/**
 * A page's programs, debugger and language server outlive its connection by some minutes, in case that comes back.
 * A page that has closed never does, so they are ended at once.
 */
@injectable()
export class PageConnections extends WebsocketFrontendConnectionService implements BackendApplicationContribution {
  /** Theia sends a page its news as requests that nobody awaits. Those still on their way fail when it goes. */
  initialize(): void {
    // Theia's own listener throws whatever it is given.
    process.removeAllListeners('unhandledRejection').on('unhandledRejection', reason => {
      if (!(reason instanceof Error && reason.message === pageIsGone)) throw reason;
    });
  }

  configure(app: Application): void {
    app.post(`${closedPagePath}/:id`, ({ params: { id } }, response) => {
      if (this.closeTimeouts.has(id)) this.closeConnection(id, pageIsGone);
      else if (this.connectionsByFrontend.has(id)) this.markForClose(id);
      response.sendStatus(204);
    });
  }

  protected override closeConnection(id: string, _reason: string): void {
    super.closeConnection(id, pageIsGone);
  }
}
