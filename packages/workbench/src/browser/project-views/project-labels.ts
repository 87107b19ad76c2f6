import type { ProjectKind } from '@cobol-studio/project';
import { nls } from '@theia/core/lib/common';

export const kindLabels: Record<ProjectKind | 'folder', string> = {
  executable: nls.localize('cobol-studio/views/executable', 'executable'),
  library: nls.localize('cobol-studio/views/library', 'library'),
  resource: nls.localize('cobol-studio/views/resource', 'resource'),
  solution: nls.localize('cobol-studio/views/solution', 'solution'),
  folder: nls.localize('cobol-studio/views/plainFolder', 'plain folder'),
};

export const kindIcons: Record<ProjectKind, string> = {
  executable: 'window',
  library: 'library',
  resource: 'book',
  solution: 'layers',
};

export const listLabels = {
  sources: nls.localize('cobol-studio/views/sources', 'Source Files'),
  linkingFiles: nls.localize('cobol-studio/views/linkingFiles', 'Linking Files'),
  references: nls.localize('cobol-studio/views/references', 'References'),
  otherFiles: nls.localize('cobol-studio/views/otherFiles', 'Other Files'),
};

export const mainProgramLabel = nls.localize('cobol-studio/views/main', 'main program');
export const notFoundLabel = nls.localize('cobol-studio/views/notFound', 'not found');

export const noProjectsText = nls.localize(
  'cobol-studio/views/noProjects',
  'There is no COBOL project or source in this workspace.',
);
