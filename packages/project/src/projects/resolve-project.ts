/** From a description to a project: finds what it names, takes in its solution's settings, and checks the whole. */
import path from 'node:path';
import { say } from '../messages';
import { errorAt, warningAt } from '../problems';
import { findRuntimeFile } from '../running/runtime-file';
import type { EffectiveSettings, ListedPath, PathList, Problem, Project, ProjectKind, ProjectSettings } from '../types';
import { checkCompileOption } from './compile-options';
import type { Description } from './description';
import type { Descriptions } from './descriptions';

const CODE_SETTINGS = ['sources', 'linkingFiles'] as const;

const MISPLACED_SETTINGS: Record<ProjectKind, readonly (keyof ProjectSettings)[]> = {
  executable: ['projects'],
  library: ['projects', 'main'],
  resource: ['projects', 'main', ...CODE_SETTINGS],
  solution: ['references', ...CODE_SETTINGS],
};

export function resolveProject(description: Description, descriptions: Descriptions): Project {
  return new Resolution(description, descriptions).project();
}

/** A NetCOBOL Studio project has its solution's options instead of its own; ours add to them. */
function ownSettings({ format, settings }: Description, solution?: Description): ProjectSettings {
  const isReplaced = solution && format === 'netcobol-studio' && settings.useSolutionSettings !== false;
  return isReplaced ? { ...settings, options: undefined, copybookFolders: undefined } : settings;
}

class Resolution {
  private readonly problems: Problem[];
  private readonly solution?: Description;
  private readonly settings: ProjectSettings;

  constructor(
    private readonly description: Description,
    private readonly descriptions: Descriptions,
  ) {
    this.problems = [...description.problems];
    this.solution = descriptions.solutionOf(description);
    this.settings = ownSettings(description, this.solution);
  }

  project(): Project {
    const { folder, file, format } = this.description;
    const { settings } = this;
    const { kind, name = path.basename(folder), target = name } = settings;
    this.checkPlacement();
    const effective = this.effectiveSettings();
    const sources = this.files('sources', 'error');
    const projects = this.projects('projects');
    const linkingFiles = this.files('linkingFiles', effective.toolchain === 'gnucobol' ? 'error' : undefined);
    if (effective.toolchain === 'builtin') linkingFiles.forEach(each => this.warnOfNativeFile(each));
    return {
      ...{ folder, file, format, kind, name, target, settings, effective, sources, linkingFiles, projects },
      main: kind === 'solution' ? this.main(projects, 'folder') : this.main(sources, 'file'),
      otherFiles: this.files('otherFiles', 'warning'),
      references: this.projects('references'),
      solution: this.solution?.folder,
      runtimeFile: findRuntimeFile(folder, this.descriptions.index),
      problems: this.problems,
    };
  }

  private checkPlacement(): void {
    const { kind } = this.settings;
    for (const name of MISPLACED_SETTINGS[kind]) {
      const value = this.settings[name];
      if (value === undefined || (Array.isArray(value) && value.length === 0)) continue;
      const message = say('settingOfOtherKind', kind, name);
      this.problems.push(errorAt(this.description.placeOf(name), 'invalid-project', message));
    }
  }

  private effectiveSettings(): EffectiveSettings {
    const own = { ...this.description, settings: this.settings };
    const inherited = this.settings.useSolutionSettings === false ? undefined : this.solution;
    const layers = inherited ? [inherited, own] : [own];
    const last = <Name extends keyof ProjectSettings>(name: Name) =>
      layers.findLast(layer => layer.settings[name] !== undefined)?.settings[name];
    // Settings that could not be read might have been meant for this project.
    if (inherited) this.problems.push(...inherited.problems.filter(({ severity }) => severity === 'error'));
    const toolchain = last('toolchain') ?? 'builtin';
    const encodings = Object.entries(own.fileEncodings ?? {}).map(([written, encoding]) => {
      const file = this.descriptions.locate(own.folder, written, 'file');
      return [
        file.exists ? file.path : this.descriptions.locate(own.folder, written, 'folder').path,
        encoding,
      ] as const;
    });
    return {
      mode: last('mode') ?? 'debug',
      toolchain,
      dialect: last('dialect') ?? (toolchain === 'gnucobol' ? 'gnucobol' : 'netcobol'),
      options: layers.flatMap(layer => this.optionsOf(layer, 'options')),
      debugOptions: layers.flatMap(layer => this.optionsOf(layer, 'debugOptions')),
      encoding: last('encoding'),
      fileEncodings: Object.fromEntries(encodings),
      columns: last('columns') ?? 'width',
      copybookFolders: layers.toReversed().flatMap(layer => this.copybookFoldersOf(layer)),
      copybookLibraries: Object.fromEntries(layers.flatMap(layer => this.librariesOf(layer))),
      precompiler: layers.map(precompilerOf).findLast(each => each !== undefined),
    };
  }

  private optionsOf({ settings, placeOf }: Description, key: 'options' | 'debugOptions'): readonly string[] {
    const options = settings[key] ?? [];
    options.forEach((option, index) => {
      const fault = checkCompileOption(option);
      if (!fault) return;
      this.problems.push({ ...placeOf(key, index), ...fault, code: 'unsupported-option' });
    });
    return options;
  }

  private copybookFoldersOf(layer: Description): string[] {
    const { copybookFolders = [] } = layer.settings;
    return copybookFolders.map((written, index) => this.copybookFolder(layer, written, 'copybookFolders', index));
  }

  private librariesOf(layer: Description): [string, string][] {
    return Object.entries(layer.settings.copybookLibraries ?? {}).map(([name, written]) => [
      name.toUpperCase(),
      this.copybookFolder(layer, written, 'copybookLibraries', name),
    ]);
  }

  private copybookFolder(layer: Description, written: string, setting: string, key: string | number): string {
    const found = this.descriptions.locate(layer.folder, written, 'folder');
    const message = say('noCopybookFolder', written);
    if (!found.exists) this.problems.push(warningAt(layer.placeOf(setting, key), 'missing-folder', message));
    return found.path;
  }

  private listed(list: PathList, kind: 'file' | 'folder'): (ListedPath & { written: string })[] {
    const seen = new Set<string>();
    return (this.settings[list] ?? []).flatMap((written, index) => {
      const found = this.descriptions.locate(this.description.folder, written, kind);
      const place = this.description.placeOf(list, index);
      if (seen.has(found.path)) {
        this.problems.push(warningAt(place, 'listed-twice', say('listedTwice', written)));
        return [];
      }
      seen.add(found.path);
      return { ...found, place, written };
    });
  }

  private files(list: PathList, severity?: Problem['severity']): ListedPath[] {
    return this.listed(list, 'file').map(({ written, ...entry }) => {
      const message = say('noFile', written);
      if (!entry.exists && severity) this.problems.push({ ...entry.place, severity, code: 'missing-file', ...message });
      return entry;
    });
  }

  private projects(list: 'projects' | 'references'): ListedPath[] {
    return this.listed(list, 'folder').map(({ written, path: folder, place }) => {
      const other = this.descriptions.at(folder);
      if (!other) {
        this.problems.push(errorAt(place, 'missing-project', say('noProject', written)));
      } else if (other.settings.kind === 'solution' && list === 'references') {
        this.problems.push(errorAt(place, 'invalid-project', say('referToMember', written)));
      } else if (list === 'projects' && this.descriptions.solutionOf(other) !== this.description) {
        const message = say('outsideSolution', written);
        this.problems.push(warningAt(place, 'outside-solution', message));
      }
      return { path: folder, exists: other !== undefined, place };
    });
  }

  private main(candidates: readonly ListedPath[], kind: 'file' | 'folder'): string | undefined {
    const { main } = this.settings;
    if (main === undefined || MISPLACED_SETTINGS[this.settings.kind].includes('main')) return undefined;
    const found = this.descriptions.locate(this.description.folder, main, kind).path;
    if (candidates.some(each => each.path === found)) return found;
    const message = say(kind === 'file' ? 'mainNotListed' : 'startupNotListed', main);
    this.problems.push(errorAt(this.description.placeOf('main'), 'invalid-main', message));
    return undefined;
  }

  private warnOfNativeFile({ path: file, place }: ListedPath): void {
    const message = say('notLinked', path.basename(file));
    this.problems.push(warningAt(place, 'not-linked', message));
  }
}

function precompilerOf({ folder, settings: { precompiler } }: Description): EffectiveSettings['precompiler'] {
  if (!precompiler || !/[\\/]/.test(precompiler.command)) return precompiler;
  return { ...precompiler, command: path.resolve(folder, precompiler.command.replaceAll('\\', '/')) };
}
