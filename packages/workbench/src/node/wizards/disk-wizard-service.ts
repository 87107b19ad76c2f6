import * as path from 'node:path';
import type { NewRequest, Plan } from '@cobol-studio/project';
import { nls } from '@theia/core/lib/common/nls';
import type { WizardService } from '../../common/wizards/wizard-service';

/** It brings the compiler along, which the backend need not load in order to start. */
const projects = () => import('@cobol-studio/project');

export class DiskWizardService implements WizardService {
  async planNew(request: NewRequest): Promise<Plan> {
    // A relative path would be taken from wherever the IDE happened to be started.
    if (!path.isAbsolute(request.folder)) {
      const message = nls.localize('cobol-studio/wizards/relativeFolder', 'Enter the full path of a folder.');
      return { files: [], edits: [], messages: [{ severity: 'error', field: 'folder', message }] };
    }
    return (await projects()).planNew(request);
  }

  async create(request: NewRequest): Promise<string> {
    const plan = await this.planNew(request);
    (await projects()).applyPlan(plan);
    return plan.files[0].path;
  }

  async planConversion(folder: string): Promise<Plan> {
    return (await projects()).planConversion(folder);
  }

  async convert(folder: string): Promise<void> {
    (await projects()).applyPlan(await this.planConversion(folder));
  }
}
