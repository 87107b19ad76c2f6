import { isObject } from '@theia/core/lib/common/types';
import { nls } from '@theia/core/lib/common/nls';

/** A JSON file of the user's. Whatever cannot be read in full is refused, so that writing it back loses nothing. */
export interface StoredFormat<Content extends object> {
  readonly version: number;
  readonly empty: Content;
  /** By property of the content, which is a list: whether a value may be an entry of it. */
  readonly lists: Record<keyof Content, (entry: unknown) => boolean>;
}

export function writeStored<Content extends object>({ version }: StoredFormat<Content>, content: Content): string {
  return `${JSON.stringify({ version, ...content }, undefined, 2)}\n`;
}

/** Throws an error that names the file and says why. */
export function readStored<Content extends object>(format: StoredFormat<Content>, text: string, file: string): Content {
  const refusal = (why: string) =>
    new Error(nls.localize('cobol-studio/storage/unreadable', 'Cannot read {0}: {1}', file, why));
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch (error) {
    throw refusal((error as SyntaxError).message);
  }
  if (!isObject(parsed) || typeof parsed.version !== 'number') {
    throw refusal(nls.localize('cobol-studio/storage/noVersion', 'it has no "version".'));
  }
  const { version, ...written } = parsed;
  if (version !== format.version) {
    const why = 'its version is {0}, and this COBOL Studio reads version {1}.';
    throw refusal(nls.localize('cobol-studio/storage/otherVersion', why, String(version), format.version));
  }
  const content: Record<string, unknown> = { ...format.empty, ...written };
  for (const [name, isEntry] of Object.entries<(entry: unknown) => boolean>(format.lists)) {
    const list = content[name];
    if (!Array.isArray(list)) throw refusal(nls.localize('cobol-studio/storage/noList', '"{0}" is not a list.', name));
    const wrong = list.findIndex(entry => !isEntry(entry));
    if (wrong >= 0) {
      throw refusal(
        nls.localize('cobol-studio/storage/wrongEntry', 'entry {0} of "{1}" is not valid.', wrong + 1, name),
      );
    }
  }
  return content as Content;
}
