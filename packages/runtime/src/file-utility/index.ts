/** The extension with NetCOBOL's `COB_FILE_` subroutines. */
import { copyFileSync, existsSync, renameSync, rmSync } from 'node:fs';
import { addRoutines, copyIndexedEntries, readIndexedLayout, whileHeld } from '../extensions/host';
import type { GrantedRequest } from '../files/open-request';
import { convert } from './convert';
import { load, unload } from './load';
import { createWhole, naming } from './record-files';
import { refuse, Request, UtilityError } from './request';
import { sort } from './sort';

const FAILED = -1;

function createFromInput(request: Request, fill: (input: GrantedRequest, draft: string) => void): void {
  const [input, output] = [request.path('INPUT-FILENAME'), request.path('OUTPUT-FILENAME')];
  naming(input, () => whileHeld(input, 'input', held => createWhole(output, draft => fill(held, draft))));
}

function copy(request: Request): void {
  createFromInput(request, ({ file }, draft) => copyFileSync(file.path, draft));
}

function reorganize(request: Request): void {
  createFromInput(request, (input, draft) => {
    naming(input.file.path, () => readIndexedLayout(input));
    whileHeld(draft, 'output', output => copyIndexedEntries(input, output));
  });
}

/** Windows can neither rename nor delete an open file, so it is held only to see that nobody else has it. */
function withUnusedInput(request: Request, action: (input: string) => void): void {
  const input = request.path('INPUT-FILENAME');
  naming(input, () => {
    whileHeld(input, 'i-o', () => {});
    action(input);
  });
}

function move(request: Request): void {
  const output = request.path('OUTPUT-FILENAME');
  if (existsSync(output)) refuse(`${output} already exists`);
  withUnusedInput(request, input => {
    try {
      renameSync(input, output);
    } catch {
      // It may lie on another disk. Any other cause stops the copy too, which then names it.
      copy(request);
      rmSync(input);
    }
  });
}

function subroutine(work: (request: Request) => void): () => number {
  return () => {
    const request = new Request();
    try {
      work(request);
      return 0;
    } catch (error) {
      if (!(error instanceof UtilityError)) throw error;
      request.setMessage(error.message);
      return FAILED;
    }
  };
}

addRoutines({
  COB_FILE_CONVERT: subroutine(convert),
  COB_FILE_LOAD: subroutine(load),
  COB_FILE_UNLOAD: subroutine(unload),
  COB_FILE_SORT: subroutine(sort),
  COB_FILE_REORGANIZE: subroutine(reorganize),
  COB_FILE_COPY: subroutine(copy),
  COB_FILE_MOVE: subroutine(move),
  COB_FILE_DELETE: subroutine(request => withUnusedInput(request, rmSync)),
});
