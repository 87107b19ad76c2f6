import type { URI } from '@theia/core/lib/common';
import type { FileService } from '@theia/filesystem/lib/browser/file-service';
import type { FileOperation } from '@theia/filesystem/lib/common/files';

/** A bundler cannot read Theia's const enum. The type checks the value. */
const move: FileOperation.MOVE = 2;

/** Calls the listener before the user renames or moves a file or a folder, and holds the move until it is done. */
export function onWillMoveFile(files: FileService, listener: (from: URI) => Promise<void>): void {
  files.onWillRunUserOperation(event => {
    if (event.operation === move && event.source) event.waitUntil(listener(event.source));
  });
}

/** Calls the listener when a file or a folder has been renamed or moved, before its editors follow. */
export function onDidMoveFile(files: FileService, listener: (from: URI, to: URI) => void): void {
  files.onDidRunOperation(({ operation, resource, target }) => {
    if (operation === move && target) listener(resource, target.resource);
  });
}

/** Where a file is after a move of itself or of a folder around it. Undefined if that did not concern it. */
export function placeAfterMove(file: URI, from: URI, to: URI): URI | undefined {
  const below = from.relative(file)?.toString();
  if (below === undefined) return undefined;
  return below === '' ? to : to.resolve(below);
}
