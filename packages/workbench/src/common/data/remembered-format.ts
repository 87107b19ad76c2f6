import type { DataFile } from '@cobol-studio/data-tools';
import { isObject } from '@theia/core/lib/common/types';
import type { StoredFormat } from '../storage/stored-format';

export interface Remembered {
  readonly files: readonly DataFile[];
}

export const rememberedFormat: StoredFormat<Remembered> = {
  version: 1,
  empty: { files: [] },
  lists: { files: entry => isObject(entry) && isObject(entry.file) && typeof entry.file.path === 'string' },
};
