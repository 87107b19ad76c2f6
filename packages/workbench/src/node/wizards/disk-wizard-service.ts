import * as path from 'node:path';
import type { Plan, PlanMessage } from '@cobol-studio/project';
import { nls } from '@theia/core/lib/common/nls';
import type { WizardRequest, WizardService } from '../../common/wizards/wizard-service';
import { keepingWording } from '../../common/worded-error';

/** It brings the compiler along, which the backend need not load in order to start. */
const projects = () => import('@cobol-studio/project');

const refusal = (field: PlanMessage['field'], message: string): Plan => ({
  files: [],
  edits: [],
  messages: [{ severity: 'error', field, message }],
});

async function apply(plan: Plan): Promise<void> {
  const { applyPlan } = await projects();
  keepingWording(() => applyPlan(plan));
}

export class DiskWizardService implements WizardService {
  async planNew(request: WizardRequest): Promise<Plan> {
    // A relative path would be taken from wherever the IDE happened to be started.
    if (!path.isAbsolute(request.folder)) {
      return refusal('folder', nls.localize('cobol-studio/wizards/relativeFolder', 'Enter the full path of a folder.'));
    }
    if ('idlFile' in request && request.idlFile !== undefined && !path.isAbsolute(request.idlFile)) {
      return refusal('idlFile', nls.localize('cobol-studio/corba/relativeIdl', 'Enter the full path of an IDL file.'));
    }
    return (await projects()).planNew(request);
  }

  async create(request: WizardRequest): Promise<string> {
    const plan = await this.planNew(request);
    await apply(plan);
    return plan.files[0].path;
  }

  async planConversion(folder: string): Promise<Plan> {
    return (await projects()).planConversion(folder);
  }

  async convert(folder: string): Promise<void> {
    await apply(await this.planConversion(folder));
  }
}
