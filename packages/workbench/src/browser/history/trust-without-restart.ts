import type { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { HostedPluginSupport } from '@theia/plugin-ext/lib/hosted/browser/hosted-plugin';
import { WorkspaceTrustService } from '@theia/workspace/lib/browser';

/** Git waits for trust. Theia would restart the window to start it, and lose the Build or Run that asked for trust. */
@injectable()
export class TrustWithoutRestart extends WorkspaceTrustService {
  protected override shouldReloadForTrustChange(isTrusted: boolean): boolean {
    return !isTrusted && super.shouldReloadForTrustChange(isTrusted);
  }
}

@injectable()
export class TrustedPluginStarter implements FrontendApplicationContribution {
  @inject(WorkspaceTrustService) private readonly trust!: WorkspaceTrustService;
  @inject(HostedPluginSupport) private readonly plugins!: HostedPluginSupport;

  onStart(): void {
    this.trust.onDidChangeWorkspaceTrust(isTrusted => {
      if (isTrusted && this.plugins.disabledByTrust.size > 0) void this.plugins.load();
    });
  }
}
