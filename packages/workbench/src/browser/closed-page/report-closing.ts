import { Endpoint, type FrontendApplicationContribution } from '@theia/core/lib/browser';
import { FrontendIdProvider } from '@theia/core/lib/browser/messaging/frontend-id-provider';
import { inject, injectable } from '@theia/core/shared/inversify';
import { closedPagePath } from '../../common/closed-page';

/** A beacon is the one message that a browser still delivers for a page that is going. */
@injectable()
export class ReportClosing implements FrontendApplicationContribution {
  @inject(FrontendIdProvider) private readonly frontendId!: FrontendIdProvider;

  initialize(): void {
    const address = new Endpoint({ path: `${closedPagePath}/${this.frontendId.getId()}` }).getRestUrl().toString();
    window.addEventListener('pagehide', () => navigator.sendBeacon(address));
  }
}
