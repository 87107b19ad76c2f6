/** A wizard first plans, which writes nothing and so can follow every keystroke, and then applies the plan. */
import { mkdirSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { type Message, say } from '../messages';
import { kindOfPath, upwardsFrom } from '../paths';
import { ProjectError } from '../project-error';
import { Catalog } from '../projects/catalog';
import { editProject } from '../projects/edit-project';
import { encodeText } from '../text-files';
import type { CorbaRequest, NewFile, NewRequest, Plan, PlannedFile } from '../types';
import { Draft } from './draft';
import { planCorba } from './new-corba';
import { planFile } from './new-file';
import { planProject } from './new-project';

export function planNew(request: NewRequest | CorbaRequest): Plan {
  const draft = new Draft();
  if (isCorba(request)) planCorba(request, new Catalog(), draft);
  else if (isFile(request)) planFile(request, new Catalog(), draft);
  else planProject(request, new Catalog(), draft);
  return draft.plan();
}

function isCorba(request: NewRequest | CorbaRequest): request is CorbaRequest {
  return request.kind === 'idl' || request.kind.startsWith('corba-');
}

function isFile(request: NewRequest): request is NewFile {
  return request.kind === 'source' || request.kind === 'copybook' || request.kind === 'class';
}

/** Writes all of the plan or none of it, and never overwrites. */
export function applyPlan({ files, edits, messages }: Plan): void {
  const errors: Message[] = messages.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new ProjectError(errors.reduce((all, next) => say('twoLines', all, next)));
  const undoSteps: (() => void)[] = [];
  try {
    for (const file of files) create(file, undoSteps);
    for (const { project, edit } of edits) editProject(project, edit);
  } catch (error) {
    for (const undo of undoSteps.reverse()) undo();
    throw error;
  }
}

function create({ path: file, text, encoding }: PlannedFile, undoSteps: (() => void)[]): void {
  const bytes = encodeText(text, encoding);
  if (!bytes) throw new ProjectError(say('lacksCharacter', file, encoding));
  try {
    for (const folder of [...upwardsFrom(path.dirname(file))].filter(each => !kindOfPath(each)).reverse()) {
      mkdirSync(folder);
      undoSteps.push(() => rmdirSync(folder));
    }
    // It is made first, so that it is undone even if the disk fills while it is written.
    writeFileSync(file, '', { flag: 'wx' });
    undoSteps.push(() => rmSync(file));
    writeFileSync(file, bytes);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new ProjectError(code === 'EEXIST' ? say('exists', file) : say('cannotWrite', file, code));
  }
}
