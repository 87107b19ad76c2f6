import { isObject } from '@theia/core/lib/common/types';
import type { StoredFormat } from '../storage/stored-format';

export interface Template {
  /** What identifies it, and what is typed to complete it. */
  readonly name: string;
  readonly category: string;
  readonly description: string;
  /** `${name}` and `${name:default}` are parameters, and `${cursor}` is where the cursor ends. */
  readonly pattern: string;
}

export interface TemplateFile {
  /** One with the name of a built-in template takes its place. */
  readonly templates: readonly Template[];
  /** The names of the built-in templates that the user has deleted. */
  readonly deleted: readonly string[];
}

export const templatesFormat: StoredFormat<TemplateFile> = {
  version: 1,
  empty: { templates: [], deleted: [] },
  lists: {
    templates: entry =>
      isObject(entry) && ['name', 'category', 'description', 'pattern'].every(key => typeof entry[key] === 'string'),
    deleted: entry => typeof entry === 'string',
  },
};

const parameter = /\$\{([^{}:\s]+)(?::([^{}\n]*))?\}/g;
const cursor = 'cursor';

/** Each parameter with its default, which is its name unless the pattern gives one. */
export function parametersOf(pattern: string): Map<string, string> {
  const uses = [...pattern.matchAll(parameter)].filter(([, name]) => name !== cursor);
  const defaultOf = (wanted: string) => uses.find(([, name, value]) => name === wanted && value !== undefined)?.[2];
  return new Map(uses.map(([, name]) => [name, defaultOf(name) ?? name]));
}

export function fillPattern(pattern: string, values: ReadonlyMap<string, string> = parametersOf(pattern)): string {
  return pattern.replace(parameter, (_whole, name: string) => values.get(name) ?? '');
}

const escapeSnippet = (text: string) => text.replace(/[\\$}]/g, '\\$&');

/** In the editor's snippet syntax. A parameter is a tab stop, unless `values` settles it. */
export function toSnippet(pattern: string, values?: ReadonlyMap<string, string>): string {
  const defaults = parametersOf(pattern);
  const names = [...defaults.keys()];
  const stopFor = (name: string) => {
    if (name === cursor) return '${0}';
    const value = values?.get(name);
    if (value !== undefined) return escapeSnippet(value);
    return `\${${names.indexOf(name) + 1}:${escapeSnippet(defaults.get(name) ?? name)}}`;
  };
  // Splitting gives text, name, default, text, and so on.
  const pieces = pattern.split(parameter);
  return pieces.map((piece, index) => [escapeSnippet, stopFor, () => ''][index % 3](piece ?? '')).join('');
}

const areaA = 7;
const areaB = 11;
const startsInAreaA = /^(?:(?:0?1|77|FD|SD|RD|CD)\s|\S+ +(?:DIVISION|SECTION)\b|[^\s.]+\.(?:\n|$))/i;

/**
 * The pattern as it is inserted after `before`, the start of the cursor's line: every line in the column of the first.
 * Outside free format, that is at least the area that the first line belongs in.
 */
export function alignPattern(pattern: string, before: string, isFreeFormat: boolean): string {
  const leftmost = startsInAreaA.test(fillPattern(pattern)) ? areaA : areaB;
  const padding = isFreeFormat || before.includes('\t') ? '' : ' '.repeat(Math.max(0, leftmost - before.length));
  const indent = before.replace(/[^\t]/g, ' ') + padding;
  return padding + pattern.replace(/\n(?!\n)/g, `\n${indent}`);
}

/** Code in the first six columns, where the other formats have only a sequence number. */
export function looksFreeFormat(text: string): boolean {
  return /^ {0,5}(?:[A-Z]+ +DIVISION|PROGRAM-ID|0?1 +[A-Z])/im.test(text);
}
