import { nls, type PreferenceSchema } from '@theia/core/lib/common';

export const inlineValuesPreference = 'cobol.debug.inlineValues';
export const watchTypePreference = 'cobol.debug.watchShowsType';
export const watchBytesPreference = 'cobol.debug.watchShowsBytes';
export const animationPreference = 'cobol.debug.animationDelay';

export const debugPreferences: PreferenceSchema = {
  properties: {
    [inlineValuesPreference]: {
      type: 'boolean',
      default: true,
      description: nls.localize('cobol-studio/debug/inlineValues', 'Show values beside the lines that lead to a stop.'),
    },
    [watchTypePreference]: {
      type: 'boolean',
      default: true,
      description: nls.localize('cobol-studio/debug/watchType', "Show each item's type in the Watch view."),
    },
    [watchBytesPreference]: {
      type: 'boolean',
      default: true,
      description: nls.localize('cobol-studio/debug/watchBytes', "Show each item's hex and text in the Watch view."),
    },
    [animationPreference]: {
      type: 'integer',
      default: 500,
      minimum: 50,
      description: nls.localize('cobol-studio/debug/animationDelay', 'The milliseconds between the steps of Animate.'),
    },
  },
};
