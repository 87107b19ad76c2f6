/** OPEN, CLOSE, UNLOCK and DELETE FILE. */
import type { Action, Close, OpenMode } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { SHARING } from '../files/file-control';
import { checkFile } from './file-operands';
import { sequence } from './outcomes';

export const OPEN_MODES: Readonly<Record<syntax.OpenMode, OpenMode>> = {
  INPUT: 'input',
  OUTPUT: 'output',
  'I-O': 'i-o',
  EXTEND: 'extend',
};

export function checkOpen(context: Context, node: syntax.OpenStatement): Action | undefined {
  return sequence(
    node.files.map(({ file: name, mode, option, sharing: written, span }) => {
      const file = checkFile(context, name, 'OPEN');
      if (option === 'REVERSED') return context.cannotRun('OPEN ... REVERSED', span);
      const sharing = option === 'LOCK' ? 'none' : written && SHARING[written];
      return file && { kind: 'open', file, mode: OPEN_MODES[mode], noRewind: option === 'NO REWIND', sharing };
    }),
  );
}

export function checkClose(context: Context, node: syntax.CloseStatement): Action | undefined {
  return sequence(
    node.files.map(closed => {
      const file = checkFile(context, closed.file, 'CLOSE');
      return file && { kind: 'close', file, option: closeOption(closed) };
    }),
  );
}

function closeOption({ reel, option }: syntax.ClosedFile): Close['option'] {
  if (reel || option === 'REMOVAL') return 'reel';
  return option && (option === 'LOCK' ? 'lock' : 'no-rewind');
}

export function checkUnlock(context: Context, node: syntax.UnlockStatement): Action | undefined {
  const file = checkFile(context, node.file, 'UNLOCK');
  return file && { kind: 'unlock', file };
}

export function checkDeleteFile(context: Context, node: syntax.DeleteFileStatement): Action | undefined {
  return sequence(
    node.files.map(name => {
      const file = checkFile(context, name, 'DELETE');
      return file && { kind: 'delete-file', file };
    }),
  );
}
