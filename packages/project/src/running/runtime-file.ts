/** `COBOL85.CBR`: reading it, and changing it a line at a time. */
import { type MessageKey, say } from '../messages';
import type { FolderListings } from '../searching/folder-listings';
import {
  type IniLine,
  iniLines,
  isValidLine,
  MOST_ENTRIES,
  RUNTIME_FILE_RULE,
  sameName,
  TOO_MANY_ENTRIES,
} from '@cobol-studio/runtime/settings';
import { errorAt, warningAt } from '../problems';
import { ProjectError } from '../project-error';
import type { Problem, RuntimeFile, RuntimeFileEdit, RuntimeVariable } from '../types';

type Line = Pick<IniLine, 'text' | 'lineEnd'>;

/** A value is taken exactly as it is written, which is not always what its writer meant. */
const DOUBTFUL_VALUES: readonly (readonly [RegExp, MessageKey])[] = [
  [/^'.*'$/, 'quotedValue'],
  [/\s[;#](\s|$)/, 'commentInValue'],
  [/\ufffd|[ÂÃ][\u00a0-\u00bf]|ã[\u0081‚ƒ]/, 'garbledValue'],
];

export function findRuntimeFile(folder: string, listings: FolderListings): string | undefined {
  return listings.find(folder, 'COBOL85.CBR') ?? listings.find(folder, 'COBOL.CBR');
}

export function parseRuntimeFile(text: string, file: string): RuntimeFile {
  const sections = new Map([['', { name: '', variables: [] as RuntimeVariable[] }]]);
  const firstLines = new Map<string, number>();
  const problems: Problem[] = [];
  let entryCount = 0;
  for (const written of iniLines(text)) {
    const { kind, number: line, section: sectionName, name, value } = written;
    const place = { file, line, column: 1 };
    const section = sections.get(sectionName.toUpperCase()) ?? { name: sectionName, variables: [] };
    sections.set(sectionName.toUpperCase(), section);
    if (!isValidLine(written)) {
      problems.push(errorAt(place, 'invalid-runtime-file', RUNTIME_FILE_RULE));
    } else if (kind === 'entry') {
      if (entryCount++ === MOST_ENTRIES) problems.push(errorAt(place, 'limit-exceeded', TOO_MANY_ENTRIES));
      const key = `${sectionName}]${name}`.toUpperCase();
      const earlier = firstLines.get(key);
      if (earlier) problems.push(warningAt(place, 'duplicate-variable', say('setTwice', name, earlier)));
      else firstLines.set(key, line);
      const doubt = DOUBTFUL_VALUES.find(([pattern]) => pattern.test(value))?.[1];
      if (doubt) problems.push(warningAt(place, 'doubtful-value', say(doubt, name)));
      section.variables.push({ name, value, line });
    }
  }
  return { sections: [...sections.values()], problems };
}

export function editRuntimeText(text: string, edit: RuntimeFileEdit): string {
  checkEdit(edit);
  // Nothing after a Ctrl-Z would be read by NetCOBOL.
  const ending = text.endsWith('\x1a') ? '\x1a' : '';
  const lines = iniLines(text.slice(0, text.length - ending.length));
  const lineEnd = lines.at(0)?.lineEnd || '\n';
  const edited = editLines(lines, edit, lineEnd);
  const ended = edited.map((line, index) => line.text + (line.lineEnd || (index < edited.length - 1 ? lineEnd : '')));
  return ended.join('') + ending;
}

function checkEdit(edit: RuntimeFileEdit): void {
  const isWholeSection = edit.kind === 'add-section' || edit.kind === 'remove-section';
  if (/[[\]\p{Cc}]|^\s|\s$/u.test(edit.section) || (isWholeSection && edit.section === '')) {
    throw new ProjectError(say('notASection', edit.section));
  }
  if (edit.kind !== 'set') return;
  if (/^$|^[;#[\s]|\s$|[=\p{Cc}]/u.test(edit.name)) throw new ProjectError(say('notAVariable', edit.name));
  if (/[\r\n\0]/.test(edit.value)) throw new ProjectError(say('notOneLine', edit.name));
}

function editLines(lines: readonly IniLine[], edit: RuntimeFileEdit, lineEnd: string): Line[] {
  const own = lines.filter(line => sameName(line.section, edit.section));
  const named = (name: string) => own.filter(line => line.kind === 'entry' && sameName(line.name, name));
  const heading = own.length > 0 || edit.section === '' ? [] : [{ text: `[${edit.section}]`, lineEnd }];
  switch (edit.kind) {
    case 'add-section':
      return [...lines, ...heading];
    case 'remove-section':
      return without(lines, own);
    case 'remove':
      return without(lines, named(edit.name));
    case 'set': {
      const { name, value, replaces = name } = edit;
      const existing = named(replaces).at(-1) ?? named(name).at(-1);
      if (existing) {
        const [, indent, equals] = /^(\s*)[^=]*?(\s*=\s*)/.exec(existing.text) ?? ['', '', '='];
        const changed = { ...existing, text: indent + name + equals + value };
        const others = sameName(name, replaces) ? [] : named(name);
        return without(
          lines,
          others.filter(line => line !== existing),
        ).map(line => (line === existing ? changed : line));
      }
      const added = { text: `${name}=${value}`, lineEnd };
      if (heading.length > 0) return [...lines, ...heading, added];
      const last =
        own.findLast(({ kind }) => kind === 'entry' || kind === 'section') ??
        own.findLast(({ kind }) => kind !== 'blank');
      return [...lines.slice(0, last?.number ?? 0), added, ...lines.slice(last?.number ?? 0)];
    }
  }
}

function without(lines: readonly IniLine[], unwanted: readonly IniLine[]): IniLine[] {
  const gone = new Set(unwanted);
  return lines.filter(line => !gone.has(line));
}
