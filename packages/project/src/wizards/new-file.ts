import path from 'node:path';
import { COPYBOOK_EXTENSIONS, hasExtension, SOURCE_EXTENSIONS } from '@cobol-studio/language';
import { say } from '../messages';
import type { Catalog } from '../projects/catalog';
import { compileOptionsOf } from '../projects/compile-options';
import type { NewFile } from '../types';
import type { Draft } from './draft';
import { fileNameFault, parentFault, programIdFault, wordFrom } from './names';
import { classSkeleton, copybook, mainProgram, subprogram } from './skeletons';

export function planFile({ kind, name, comment, ...request }: NewFile, catalog: Catalog, draft: Draft): void {
  if (draft.refuse('name', fileNameFault(name))) return;
  const folder = path.resolve(request.folder);
  const project = catalog.around(folder);
  const { dialect = 'netcobol', encoding, precompiler } = project?.effective ?? {};
  const { sourceFormat = 'VAR', copybookFormat = sourceFormat } = project
    ? compileOptionsOf(project.effective, {})
    : {};

  const precompiled = precompiler ? [`.${precompiler.extension.toLowerCase()}`] : [];
  const extensions = kind === 'copybook' ? COPYBOOK_EXTENSIONS.filter(Boolean) : [...SOURCE_EXTENSIONS, ...precompiled];
  const file = path.join(folder, hasExtension(name, extensions) ? name : name + extensions[0]);
  const word = wordFrom(path.parse(file).name, dialect);
  if (kind === 'copybook') return draft.addFile(file, copybook(word, { format: copybookFormat, comment }), encoding);

  const programId = request.programId || word;
  draft.refuse('programId', programIdFault(programId, dialect, kind === 'class' ? say('className') : undefined));
  const holdsSources = project?.kind === 'executable' || project?.kind === 'library';
  const isMain =
    kind === 'source' && (!holdsSources || (project.kind === 'executable' && project.sources.length === 0));
  const style = { format: sourceFormat, comment };
  if (kind === 'class') {
    const parents = request.parents?.length ? request.parents : ['FJBASE'];
    for (const parent of parents) draft.refuse('parents', parentFault(parent, programId, dialect));
    draft.addFile(file, classSkeleton(programId, parents, style), encoding);
  } else {
    draft.addFile(file, (isMain ? mainProgram : subprogram)(programId, style), encoding);
  }
  if (holdsSources) {
    draft.addEdit(
      project.folder,
      isMain ? { kind: 'set-main', path: file } : { kind: 'add', list: 'sources', path: file },
    );
  } else if (project) {
    draft.warn('folder', say('buildsNoSource', project.name, project.kind));
  }
}
