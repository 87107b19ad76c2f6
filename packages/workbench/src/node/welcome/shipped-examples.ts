import { existsSync } from 'node:fs';
import { cp, mkdir, mkdtemp, readdir, readFile, rename, rm } from 'node:fs/promises';
import * as path from 'node:path';
import type { Example, ExampleCopy, ExampleService } from '../../common/welcome/example-service';

const mainSourceOf = (folder: string) => path.join(folder, `${path.basename(folder)}.cob`);

/** An example is a folder with a source of its own name. */
export class ShippedExamples implements ExampleService {
  constructor(
    private readonly originals: string,
    private readonly copies: string,
  ) {}

  async list(): Promise<Example[]> {
    const names = (await readdir(this.originals)).filter(name =>
      existsSync(mainSourceOf(path.join(this.originals, name))),
    );
    return Promise.all(names.sort().map(async name => ({ name, description: await this.describe(name) })));
  }

  async copy(name: string): Promise<ExampleCopy> {
    if (!(await this.list()).some(example => example.name === name)) throw new Error(`There is no example ${name}.`);
    const folder = path.join(this.copies, name);
    if (!existsSync(folder)) {
      await mkdir(this.copies, { recursive: true });
      // An interrupted copy must not pass for the user's own.
      const draft = await mkdtemp(path.join(this.copies, '.incomplete-'));
      try {
        await cp(path.join(this.originals, name), path.join(draft, name), { recursive: true });
        await rename(path.join(draft, name), folder);
      } finally {
        await rm(draft, { recursive: true, force: true });
      }
    }
    return { folder, mainSource: mainSourceOf(folder) };
  }

  private async describe(name: string): Promise<string> {
    const source = await readFile(mainSourceOf(path.join(this.originals, name)), 'utf8');
    const comments = [...source.matchAll(/^.{6}\*(.*)/gm)].map(([, comment]) => comment.trim());
    return comments.join(' ').split(/(?<=\.) /)[0];
  }
}
