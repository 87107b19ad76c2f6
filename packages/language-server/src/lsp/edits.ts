/** From the changes that features give to the protocol's edits. */
import type { TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import { type FileEdit, lineEndOf, Refusal } from '../rewriting/file-edit';
import { splitLines } from '../workspace/lines';
import type { Session } from './session';

/** Each is cut down to what differs, so that cursors and breakpoints stay where they are. */
export function toTextEdits({ file, lines }: FileEdit): TextEdit[] {
  const texts = splitLines(file.text);
  const edits: TextEdit[] = [];
  for (const [number, replacement] of [...lines].sort(([one], [other]) => one - other)) {
    const line = number - 1;
    const [old, now] = [texts[line], replacement.join(lineEndOf(file.text))];
    if (replacement.length === 0) {
      const end = number < texts.length ? { line: number, character: 0 } : { line, character: old.length };
      edits.push({ range: { start: { line, character: 0 }, end }, newText: '' });
    } else if (old !== now) {
      const head = sharedLength([...old], [...now]);
      const tail = sharedLength([...old.slice(head)].reverse(), [...now.slice(head)].reverse());
      const range = { start: { line, character: head }, end: { line, character: old.length - tail } };
      edits.push({ range, newText: now.slice(head, now.length - tail) });
    }
  }
  return edits;
}

function sharedLength(one: readonly string[], other: readonly string[]): number {
  const differing = one.findIndex((character, index) => character !== other[index]);
  return one.slice(0, differing < 0 ? undefined : differing).join('').length;
}

export function toWorkspaceEdit({ addresses, client }: Session, edits: readonly FileEdit[]): WorkspaceEdit {
  if (!edits.some(edit => edit.isNew)) {
    return { changes: Object.fromEntries(edits.map(edit => [addresses.uri(edit.file.path), toTextEdits(edit)])) };
  }
  if (!client?.workspace?.workspaceEdit?.resourceOperations?.includes('create')) {
    throw new Refusal('This editor does not let the language server create a file.');
  }
  const documentChanges = edits.flatMap(edit => {
    const uri = addresses.uri(edit.file.path);
    const change = { textDocument: { uri, version: null }, edits: toTextEdits(edit) };
    return edit.isNew ? [{ kind: 'create' as const, uri }, change] : [change];
  });
  return { documentChanges };
}
