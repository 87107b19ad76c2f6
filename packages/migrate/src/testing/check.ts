/** Migrates texts that are given in a test, and checks that a second migration changes nothing. */
import path from 'node:path';
import { expect } from 'vitest';
import { migrate, type Migration } from '../migrate';
import type { MigrationSettings } from '../types';

export type Files = Record<string, string | Uint8Array>;

export function migrateFiles(files: Files, settings: MigrationSettings = {}): Migration {
  const run = (contents: Files) =>
    migrate({
      files: Object.keys(contents).filter(name => name !== 'cobol.dir'),
      directiveFiles: Object.keys(contents).filter(name => name === 'cobol.dir'),
      settings,
      read: name => Buffer.from(contents[name]),
      locateCopybook: ({ name }) => Object.keys(contents).find(each => path.parse(each).name === name),
    });
  const migration = run(files);
  const again = run(Object.fromEntries(migration.files.map(file => [file.path, file.bytes])));
  expect(again.files.filter(file => file.isChanged).map(file => file.text)).toEqual([]);
  return migration;
}

/** Each line begins in column 7. */
export function fixed(...lines: string[]): string {
  return lines.map(line => `      ${line}\n`).join('');
}

export interface Parts {
  readonly environment?: string;
  readonly data?: string;
  /** All of the DATA DIVISION, instead of WORKING-STORAGE. */
  readonly sections?: string;
  readonly procedure?: string;
}

/** In the VAR format. A line that begins with `$` has it in column 7. */
export function program({ environment, data, sections, procedure = 'CONTINUE' }: Parts, name = 'MAIN'): string {
  const division = sections ?? (data && `WORKING-STORAGE SECTION.\n${data}`);
  const parts = [
    `IDENTIFICATION DIVISION.\nPROGRAM-ID. ${name}.`,
    environment && `ENVIRONMENT DIVISION.\n${environment}`,
    division && `DATA DIVISION.\n${division}`,
    `PROCEDURE DIVISION.\n${procedure.replace(/^(?!\$)/gm, '    ')}\n    STOP RUN.`,
  ];
  return fixed(
    ...parts.flatMap(part => part?.split('\n') ?? []).map(line => (line.startsWith('$') ? line : ` ${line}`)),
  );
}

export function codesOf({ findings }: Migration): string {
  return [...new Set(findings.map(({ code, severity }) => code + severity))].sort().join(' ');
}
