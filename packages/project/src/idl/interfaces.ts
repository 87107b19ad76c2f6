/** The IDL files of a folder, and their interfaces as a client sees them. */
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { callsOf, type Definition, scopedName, Templates } from '@cobol-studio/idl';
import { projectOf } from '../projects/catalog';
import { readText } from '../text-files';
import type { CorbaInterface, Place } from '../types';
import { compileIdl, isIdlFile } from './compile-idl';

/** Hidden folders, `node_modules` and folders that cannot be read are passed over. */
export function idlFilesUnder(folder: string): string[] {
  return entriesOf(folder).flatMap(entry => {
    const full = path.join(folder, entry.name);
    if (!entry.isDirectory()) return isIdlFile(full) ? [full] : [];
    return entry.name.startsWith('.') || entry.name === 'node_modules' ? [] : idlFilesUnder(full);
  });
}

function entriesOf(folder: string) {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** Those of included files too. A file with an error has none, as no COBOL is generated for it. */
export function interfacesIn(file: string, includeFolders: readonly string[] = []): CorbaInterface[] {
  const { specification, files } = compileIdl(file, {
    read: each => readText(each)?.text,
    includeFolders: [...includeFolders, ...(projectOf(file)?.effective.copybookFolders ?? [])],
    mappings: ['object'],
  });
  if (files.length === 0) return [];
  const placeOf = ({ span }: Definition): Place | undefined => {
    if (!path.isAbsolute(span.file)) return undefined;
    const lines = (specification.texts.get(span.file) ?? '').slice(0, span.start).split(/\r\n|[\r\n]/);
    return { file: span.file, line: lines.length, column: lines[lines.length - 1].length + 1 };
  };
  return new Templates(specification).interfaces().map(definition => ({
    name: scopedName(definition),
    repositoryId: definition.repositoryId,
    place: placeOf(definition),
    calls: callsOf(specification, definition).map(({ feature, ...call }) => ({ ...call, place: placeOf(feature) })),
  }));
}
