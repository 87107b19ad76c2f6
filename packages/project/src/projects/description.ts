/** What a reader makes of one project's files, before anything is known of other projects. */
import type { Place, Problem, Project, ProjectEncoding, ProjectSettings } from '../types';

/** The way to a value in the settings, such as `['sources', 2]`. */
export type SettingPath = readonly (string | number)[];

export interface Description {
  readonly folder: string;
  readonly file: string;
  readonly format: Project['format'];
  readonly settings: ProjectSettings;
  /** By relative path. */
  readonly fileEncodings?: Readonly<Record<string, ProjectEncoding>>;
  readonly problems: readonly Problem[];
  /** The start of the file, for a setting that is not written there. */
  readonly placeOf: (...setting: SettingPath) => Place;
}

export function placeFinder(file: string, text: string): (offset: number) => Place {
  const starts = [0, ...Array.from(text.matchAll(/\r\n|[\r\n]/g), match => match.index + match[0].length)];
  return offset => {
    const line = starts.findLastIndex(start => start <= offset);
    return { file, line: line + 1, column: offset - starts[line] + 1 };
  };
}
