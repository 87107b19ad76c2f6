/** The IDL files of a folder, and their interfaces as a client sees them. */
import path from 'node:path';
import { callsOf, type Definition, scopedName, Templates } from '@cobol-studio/idl';
import { diskAccess } from '../file-access';
import { FolderIndex } from '../searching/folder-index';
import { projectOf } from '../projects/catalog';
import { readText } from '../text-files';
import type { CorbaInterface, Place } from '../types';
import { compileIdl, isIdlFile, startOfSpan } from './compile-idl';

/** Hidden folders, `node_modules` and folders that cannot be read are passed over. */
export function idlFilesUnder(folder: string): string[] {
  const index = new FolderIndex(folder, diskAccess);
  return index.folders().flatMap(each => index.filesIn(each).filter(isIdlFile));
}

/** Those of included files too. A file with an error has none, as no COBOL is generated for it. */
export function interfacesIn(file: string, includeFolders: readonly string[] = []): CorbaInterface[] {
  const { specification, files } = compileIdl(file, {
    read: each => readText(each)?.text,
    includeFolders: [...includeFolders, ...(projectOf(file)?.effective.copybookFolders ?? [])],
    mappings: ['object'],
  });
  if (files.length === 0) return [];
  const placeOf = ({ span }: Definition): Place | undefined =>
    path.isAbsolute(span.file) ? startOfSpan(span, specification) : undefined;
  return new Templates(specification).interfaces().map(definition => ({
    name: scopedName(definition),
    repositoryId: definition.repositoryId,
    place: placeOf(definition),
    calls: callsOf(specification, definition).map(({ feature, ...call }) => ({ ...call, place: placeOf(feature) })),
  }));
}
