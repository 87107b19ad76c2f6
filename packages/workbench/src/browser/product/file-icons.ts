import { COBOL_EXTENSIONS, SOURCE_EXTENSIONS } from '@cobol-studio/language/source-text';
import { codicon, type LabelProviderContribution } from '@theia/core/lib/browser';
import { URI } from '@theia/core/lib/common';
import { FileStat } from '@theia/filesystem/lib/common/files';

const source = `${codicon('file-code')} default-file-icon cobol-source-icon`;
const copybook = `${codicon('files')} default-file-icon cobol-copybook-icon`;
const testFile = `${codicon('beaker')} default-file-icon cobol-source-icon`;

const sourceExtensions = [...SOURCE_EXTENSIONS, '.pco'];
const iconsByExtension = new Map(
  COBOL_EXTENSIONS.map(extension => [extension, sourceExtensions.includes(extension) ? source : copybook]),
).set('.cobtest', testFile);

function iconOf(element: object): string | undefined {
  const uri = FileStat.is(element) && !element.isDirectory ? element.resource : element;
  return uri instanceof URI ? iconsByExtension.get(uri.path.ext.toLowerCase()) : undefined;
}

/** Above Theia's plain file icons, which are too dim for COBOL on a dark theme; below an icon theme the user chose. */
const priority = 100;

export const cobolFileIcons: LabelProviderContribution = {
  canHandle: element => (iconOf(element) ? priority : 0),
  getIcon: iconOf,
};
