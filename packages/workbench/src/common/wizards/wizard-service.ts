import type { CorbaRequest, NewRequest, Plan } from '@cobol-studio/project';

export type WizardRequest = NewRequest | CorbaRequest;

export const wizardServicePath = '/services/cobol-studio/wizards';

/** A plan is only for showing: what is written is planned again, from the disk as it is then. Paths are the backend's. */
export const WizardService = Symbol('WizardService');
export interface WizardService {
  planNew(request: WizardRequest): Promise<Plan>;
  /** Gives the file to open. */
  create(request: WizardRequest): Promise<string>;
  planConversion(folder: string): Promise<Plan>;
  convert(folder: string): Promise<void>;
}
