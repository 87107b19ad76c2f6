/** A plan while it is being made. */
import path from 'node:path';
import { asMessage, type Message, say, type Text } from '../messages';
import { folded } from '../searching/folder-listings';
import { diskAccess } from '../file-access';
import { kindOfPath, upwardsFrom } from '../paths';
import { ProjectError } from '../project-error';
import { prepareEdit } from '../projects/edit-project';
import { encodeText } from '../text-files';
import type { Plan, PlanMessage, PlannedFile, ProjectEdit, ProjectEncoding } from '../types';

export class Draft implements Plan {
  readonly files: PlannedFile[] = [];
  readonly edits: { project: string; edit: ProjectEdit }[] = [];
  readonly messages: PlanMessage[] = [];

  /** True if there was a fault. */
  refuse(field: PlanMessage['field'], fault: Text | undefined): boolean {
    if (fault === undefined) return false;
    const said = asMessage(fault);
    const isNew = this.messages.every(({ message }) => message !== said.message);
    if (isNew) this.messages.push({ severity: 'error', field, ...said });
    return true;
  }

  warn(field: PlanMessage['field'], text: Text): void {
    this.messages.push({ severity: 'warning', field, ...asMessage(text) });
  }

  addFile(file: string, text: string, encoding: ProjectEncoding = 'utf8'): void {
    this.refuse('name', obstacleTo(file));
    if (!encodeText(text, encoding)) this.refuse(undefined, say('nameLacksCharacter', encoding));
    this.files.push({ path: file, text, encoding });
  }

  /** The new files are still of use where a project cannot take them in, so that is only a warning. */
  addEdit(project: string, edit: ProjectEdit): void {
    try {
      prepareEdit(project, edit);
      this.edits.push({ project, edit });
    } catch (error) {
      if (!(error instanceof ProjectError)) throw error;
      this.warn(undefined, say('notAdded', error));
    }
  }

  plan(): Plan {
    return { files: this.files, edits: this.edits, messages: this.messages };
  }
}

/** Names that differ only in letter case are one file on Windows, and one copybook anywhere. */
function obstacleTo(file: string): Message | undefined {
  const folder = path.dirname(file);
  const inTheWay = [...upwardsFrom(folder)].find(each => kindOfPath(each) === 'file');
  if (inTheWay) return say('fileInTheWay', inTheWay);
  const { files, folders } = diskAccess.listFolder(folder);
  const twin = [...files, ...folders].find(name => folded(name) === folded(path.basename(file)));
  return twin === undefined ? undefined : say('exists', path.join(folder, twin));
}
