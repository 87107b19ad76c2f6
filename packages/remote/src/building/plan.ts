/** From a local path to all that is to lie on the server. It needs no connection. */
import path, { posix } from 'node:path';
import { type BuildMode, type Inventory, type Overrides, type Problem, takeInventory } from '@cobol-studio/project';
import { RemoteError } from '../remote-error';
import type { Server } from '../servers/server';
import { asPath } from '../ssh/shell';
import { builtinRecipe } from './builtin-recipe';
import { convertFile } from './conversion';
import { Layout } from './layout';
import { makefileText } from './makefile';
import { nativeRecipe } from './native-recipe';

export interface RemoteOrder extends Overrides {
  /** A source, a project, a solution or a plain folder. */
  readonly path: string;
  readonly mode?: BuildMode;
  /** Whether the server may run the precompiler that a project names. */
  readonly trusted?: boolean;
  /** On the server. By default, the local folder's name within the server's folder. */
  readonly folder?: string;
}

/** The local file that a file on the server stands for. */
export interface Origin {
  readonly file: string;
  readonly hasSameLines: boolean;
}

export interface Plan {
  readonly inventory: Inventory;
  readonly folder: string;
  /** By their names in that folder. */
  readonly files: ReadonlyMap<string, Buffer>;
  readonly origins: ReadonlyMap<string, Origin>;
  readonly output: string;
  /** With errors among them, nothing is to be sent. */
  readonly problems: readonly Problem[];
}

export function planBuild(order: RemoteOrder, server: Server): Plan {
  const inventory = takeInventory(order.path, order);
  const layout = new Layout(inventory);
  const { toolchain } = server;
  const recipe = toolchain === 'builtin' ? builtinRecipe(layout, server) : nativeRecipe(layout, server, toolchain);
  const names = new Map([...inventory.files.keys()].map(file => [layout.nameOf(file), file]));
  if (inventory.runtimeFile) {
    names.delete(layout.nameOf(inventory.runtimeFile));
    names.set(toolchain === 'netcobol' ? 'COBOL.CBR' : 'COBOL85.CBR', inventory.runtimeFile);
  }

  const converted = new Map(
    [...inventory.files].map(([file, encoding]) => [file, convertFile(file, encoding, server)]),
  );
  const files = new Map<string, Buffer>();
  const origins = new Map<string, Origin>();
  for (const [name, file] of [...names, ...recipe.aliases]) {
    files.set(name, converted.get(file)?.bytes ?? Buffer.alloc(0));
    origins.set(name, { file, hasSameLines: true });
  }
  for (const { name, text, about } of recipe.written) {
    files.set(name, Buffer.from(text));
    if (about !== undefined) origins.set(name, { file: about, hasSameLines: false });
  }
  for (const [name, file] of recipe.precompiled) origins.set(name, { file, hasSameLines: false });
  files.set('Makefile', Buffer.from(makefileText(recipe.rules, asPath(recipe.output))));
  if ([...files.keys()].some(name => name.split('/')[0] === recipe.output)) {
    throw new RemoteError(
      'failed',
      `The built file, ${recipe.output}, would take the place of a source or its folder. Give the project another "target".`,
    );
  }

  const problems = [
    ...inventory.problems,
    ...[...converted.values()].flatMap(each => each.problems),
    ...recipe.problems,
    ...unsentFiles(inventory, server),
    ...(order.trusted ? [] : untrustedSources(inventory)),
  ];
  const folder = order.folder ?? posix.join(server.folder, path.basename(layout.home) || 'program');
  return { inventory, folder, files, origins, output: recipe.output, problems };
}

function unsentFiles({ parts }: Inventory, server: Server): Problem[] {
  if (server.toolchain === 'builtin') return [];
  return parts
    .flatMap(({ project }) => project?.linkingFiles ?? [])
    .map(({ path: file, place }) => ({
      ...place,
      severity: 'warning',
      code: 'not-sent',
      message: `${path.basename(file)} is not sent. Name its counterpart on ${server.name} in that server's "linkFlags".`,
    }));
}

function untrustedSources({ parts }: Inventory): Problem[] {
  return parts
    .flatMap(({ sources }) => sources.filter(source => source.precompiler))
    .map(({ file, precompiler }) => ({
      ...{ file, line: 1, column: 1, severity: 'error', code: 'untrusted' },
      message: `This source needs the precompiler ${precompiler?.command}, which is not run until you trust the workspace (--trust on the command line).`,
    }));
}
