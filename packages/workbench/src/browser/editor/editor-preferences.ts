import { nls, type PreferenceSchema } from '@theia/core/lib/common';
import { lastSequenceNumber } from './text/sequence-numbers';

export const columnRulerPreference = 'cobol.editor.columnRuler';
export const automaticNumbersPreference = 'cobol.editor.automaticSequenceNumbers';
export const firstNumberPreference = 'cobol.editor.firstSequenceNumber';
export const incrementPreference = 'cobol.editor.sequenceIncrement';

export const editorPreferences: PreferenceSchema = {
  properties: {
    [columnRulerPreference]: {
      type: 'boolean',
      default: true,
      description: nls.localize('cobol-studio/editor/columnRuler', 'Show the columns and areas above the editor.'),
    },
    [automaticNumbersPreference]: {
      type: 'boolean',
      default: true,
      description: nls.localize(
        'cobol-studio/editor/automaticNumbers',
        'Number new lines in a file whose lines all have ascending sequence numbers.',
      ),
    },
    [firstNumberPreference]: {
      type: 'integer',
      default: 10,
      minimum: 0,
      maximum: lastSequenceNumber,
      description: nls.localize('cobol-studio/editor/firstNumber', 'The first number that Renumber offers.'),
    },
    [incrementPreference]: {
      type: 'integer',
      default: 10,
      minimum: 1,
      maximum: lastSequenceNumber,
      description: nls.localize('cobol-studio/editor/increment', 'The step between sequence numbers.'),
    },
  },
};
