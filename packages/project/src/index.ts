export { build, buildIfNeeded, type BuildRequest, type BuildResult } from './build';
export { diskAccess, type FileAccess, type FolderListing } from './file-access';
export { formatProblem, hasErrors } from './problems';
export { ProjectError } from './project-error';
export { type FolderSettings, SourceFolder } from './source-folder';
export { check, type Target } from './target';
export { readOptions } from './options';
export type * from './types';
