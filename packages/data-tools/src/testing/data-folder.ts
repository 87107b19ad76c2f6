/** A scratch folder with a copybook in it, for the tests. */
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { convert } from '../convert/conversion';
import { formatProblem } from '../data-error';
import type { ConversionJob, FileSettings, LayoutSource } from '../types/settings';

type Settings = Omit<FileSettings, 'path'>;

export class DataFolder {
  readonly root = mkdtempSync(path.join(tmpdir(), 'cobol-studio-data-'));
  readonly layout: LayoutSource;
  private count = 0;

  constructor(copybook: string, layout: LayoutSource = {}) {
    onTestFinished(() => rmSync(this.root, { recursive: true }));
    this.layout = { copybook: this.write(copybook, 'RECORD.cpy'), ...layout };
  }

  write(contents: string | Uint8Array, name = `file-${++this.count}`): string {
    writeFileSync(path.join(this.root, name), contents);
    return path.join(this.root, name);
  }

  list(): string[] {
    return readdirSync(this.root).sort();
  }

  /** `input` is a file's contents, or what an earlier call gave. */
  async convert(
    input: string | Uint8Array | { path: string },
    from: Settings,
    to: Settings,
    rest: Partial<ConversionJob> = {},
  ) {
    const source = typeof input === 'object' && 'path' in input ? input.path : this.write(input);
    const target = path.join(this.root, `file-${++this.count}`);
    const result = await convert({
      from: { ...from, path: source },
      to: { ...to, path: target },
      layout: this.layout,
      ...rest,
    });
    const bytes = result.isWritten ? readFileSync(target) : undefined;
    const hex = bytes?.toString('hex').toUpperCase();
    return {
      ...result,
      path: target,
      bytes,
      hex,
      text: bytes?.toString(),
      messages: result.problems.map(formatProblem),
    };
  }
}
