import { type CompileOptions, defaultOptions } from '@cobol-studio/language';
import { ProjectError, readOptions } from '@cobol-studio/project';

export interface Settings {
  readonly options: CompileOptions;
  /** Absolute, or relative to the workspace folder. */
  readonly copybookFolders: readonly string[];
  readonly disabledWarnings: ReadonlySet<string>;
  readonly showsOffsets: boolean;
}

/** Reads what the client holds under `cobol`. A setting that is wrong is reported, and has its default. */
export function readSettings(given: unknown): { settings: Settings; problems: string[] } {
  const values: Record<string, unknown> = typeof given === 'object' ? { ...given } : {};
  const problems: string[] = [];

  function read<Value>(name: string, expected: string, fits: (value: unknown) => value is Value): Value | undefined {
    const value = values[name];
    if (fits(value)) return value;
    if (value !== undefined && value !== null) problems.push(`The setting cobol.${name} must be ${expected}.`);
    return undefined;
  }

  function attempt(name: string, readWith: (text: string) => CompileOptions): CompileOptions | undefined {
    const text = read(name, 'a string', isText);
    try {
      return text ? readWith(text) : undefined;
    } catch (error) {
      if (!(error instanceof ProjectError)) throw error;
      problems.push(`The setting cobol.${name} is ignored. ${error.message}`);
      return undefined;
    }
  }

  const ofDialect = attempt('dialect', name => readOptions(name)) ?? defaultOptions;
  const settings = {
    options: attempt('compileOptions', text => readOptions(ofDialect.dialect.name, text)) ?? ofDialect,
    copybookFolders: read('copybookFolders', 'a list of folders', isTextList) ?? [],
    disabledWarnings: new Set(read('disabledWarnings', 'a list of codes', isTextList)),
    showsOffsets: read('inlayOffsets', 'true or false', value => typeof value === 'boolean') ?? false,
  };
  return { settings, problems };
}

function isText(value: unknown): value is string {
  return typeof value === 'string';
}

function isTextList(value: unknown): value is string[] {
  return Array.isArray(value) && value.every(isText);
}
