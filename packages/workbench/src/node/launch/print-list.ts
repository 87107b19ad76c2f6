import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import * as path from 'node:path';
import { FileUri } from '@theia/core/lib/common/file-uri';

/** A file to which a run adds the path of each document that it prints. */
export async function newPrintList(): Promise<string> {
  return path.join(await mkdtemp(path.join(tmpdir(), 'cobol-printed-')), 'list');
}

/** Gives the documents' URIs, and removes the list. */
export async function takePrintList(list: string): Promise<string[]> {
  const text = await readFile(list, 'utf8').catch(() => '');
  await rm(path.dirname(list), { recursive: true, force: true });
  const files = new Set(text.split('\n').filter(line => line !== ''));
  return [...files].map(file => FileUri.create(file).toString());
}
