/** For tests: a workspace in memory, from texts in which `‸` is the cursor and `[[...]]` marks a place. */
import path from 'node:path';
import type { Location } from '@cobol-studio/language';
import { comparePlaces, type Position } from '../names/places';
import { readSettings } from '../workspace/settings';
import { Task } from '../workspace/task';
import { UnsavedFiles } from '../workspace/unsaved-files';
import { Workspace } from '../workspace/workspace';

export const ROOT = path.resolve('/project');

/** The file with the cursor is opened; without a cursor, the first. All others are only on the disk. */
export async function check(files: Record<string, string>, settings: object = {}) {
  const disk = new UnsavedFiles({ readSource: () => undefined, listFolder: () => ({ files: [], folders: [] }) });
  const marks: Location[] = [];
  let cursor: Position = { file: pathOf(Object.keys(files)[0]), line: 1, column: 1 };
  for (const [name, marked] of Object.entries(files)) {
    const file = pathOf(name);
    let text = '';
    let start = cursor;
    for (const part of marked.split(/(‸|\[\[|\]\])/)) {
      const here = { file, line: text.split('\n').length, column: text.length - text.lastIndexOf('\n') };
      if (part === '‸') cursor = here;
      else if (part === '[[') start = here;
      else if (part === ']]') marks.push({ ...start, endLine: here.line, endColumn: here.column });
      else text += part;
    }
    disk.texts.set(file, { path: file, text });
  }
  const workspace = new Workspace(disk);
  const task = new Task();
  workspace.configure([ROOT], readSettings(settings).settings);
  workspace.open(cursor.file, workspace.read(cursor.file).text);
  const view = await workspace.view(cursor.file, task);
  return { workspace, disk, task, cursor, view, marks: marks.sort(comparePlaces) };
}

export function pathOf(name: string): string {
  return path.join(ROOT, name);
}

/** `main.cob:3`. */
export function shortPlace({ file, line }: Location): string {
  return `${path.basename(file)}:${line}`;
}

/** A program in the FREE format. Its data begins on line 2, and its code on the second line after that. */
export function program(data: string, code: string, { name = 'MAIN', using = '', files = '' } = {}): string {
  const environment = files && ` ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL. ${files}`;
  const section = files ? 'FILE' : using ? 'LINKAGE' : 'WORKING-STORAGE';
  return [
    `IDENTIFICATION DIVISION. PROGRAM-ID. ${name}.${environment} DATA DIVISION. ${section} SECTION.`,
    data,
    `PROCEDURE DIVISION${using && ` USING ${using}`}.`,
    code,
  ].join('\n');
}
