import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import type { WizardService } from '../../common/wizards/wizard-service';
import { FieldGroup } from '../forms/fields';
import { type NotesFor, Wizard, type WizardPage } from './wizard';

interface ConversionWizardProps {
  folder: string;
  service: WizardService;
  close(isConverted?: true): void;
}

export function ConversionWizard({ folder, service, close }: ConversionWizardProps) {
  return (
    <Wizard<true>
      request={folder}
      finishLabel={nls.localize('cobol-studio/wizards/convert', 'Convert')}
      pages={notesFor => [reportPage(notesFor)]}
      plan={() => service.planConversion(folder)}
      finish={() => service.convert(folder).then(() => true)}
      close={close}
    />
  );
}

function reportPage(notesFor: NotesFor): WizardPage {
  const losses = notesFor(undefined);
  const content = (
    <>
      <p>
        {nls.localize(
          'cobol-studio/wizards/conversion',
          'A cobol-project.json is written beside the files of NetCOBOL Studio, and takes their place here. They stay as they are: delete the new file to go back.',
        )}
      </p>
      <FieldGroup label={nls.localize('cobol-studio/wizards/notCarried', 'What cannot be carried over')} notes={losses}>
        {losses.length === 0 && (
          <p className="cobol-help">{nls.localize('cobol-studio/wizards/allCarried', 'Nothing was found.')}</p>
        )}
      </FieldGroup>
    </>
  );
  return { title: nls.localize('cobol-studio/wizards/report', 'Report'), fields: [undefined], content };
}
