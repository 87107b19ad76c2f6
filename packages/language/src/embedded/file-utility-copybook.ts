/** COBF-INF, which a program passes to the `COB_FILE_` subroutines. */
import { FILE_UTILITY_RECORD, type UtilityField } from '@cobol-studio/data-types';

export function fileUtilityCopybook(): string[] {
  const entries = Object.entries<UtilityField>(FILE_UTILITY_RECORD).flatMap(([name, field]) => {
    const { size, occurs, values = {}, stem = name } = field;
    return [
      `05 COBF-${name} PIC ${size ? `X(${size})` : 'S9(9) COMP-5'}${occurs ? ` OCCURS ${occurs}` : ''}.`,
      ...Object.entries(values).map(([ending, value]) => `88 COBF-${stem}-${ending} VALUE ${JSON.stringify(value)}.`),
    ];
  });
  return ['01 COBF-INF.', ...entries];
}
