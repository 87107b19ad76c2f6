import { AboutDialog } from '@theia/core/lib/browser/about-dialog';
import { FrontendApplicationConfigProvider } from '@theia/core/lib/browser/frontend-application-config-provider';
import { nls } from '@theia/core/lib/common';
import { injectable } from '@theia/core/shared/inversify';
import * as React from '@theia/core/shared/react';
import logo from './logo.svg';

@injectable()
export class About extends AboutDialog {
  protected override render(): React.ReactNode {
    const theia = this.extensionsInfos.find(({ name }) => name === '@theia/core');
    return (
      <div className="cobol-about">
        <img src={logo} alt="" width={64} />
        <h2>
          {FrontendApplicationConfigProvider.get().applicationName} {this.applicationInfo?.version}
        </h2>
        <p>{nls.localize('cobol-studio/welcome/motto', 'Write, build and debug COBOL.')}</p>
        <p>
          {nls.localize(
            'cobol-studio/about/licence',
            'Under the MIT licence. Built on Eclipse Theia {0}.',
            theia?.version ?? '',
          )}
        </p>
      </div>
    );
  }
}
