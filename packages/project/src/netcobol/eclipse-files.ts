/** The files that NetCOBOL Studio has from Eclipse: `.project`, `.CobSolution` and the encoding preferences. */
import path from 'node:path';
import { parseXml, type XmlElement, XmlError } from '@rgrove/parse-xml';
import { iniLines } from '@cobol-studio/runtime/settings';
import { say } from '../messages';
import { errorAt, startOf, warningAt } from '../problems';
import { placeFinder } from '../projects/description';
import { readText } from '../text-files';
import type { Place, Problem, ProjectEncoding, ProjectKind } from '../types';

export const PREFERENCES_FILE = 'org.eclipse.core.resources.prefs';

export interface Written {
  readonly value: string;
  readonly place: Place;
}

export interface EclipseProject {
  readonly name?: string;
  /** Absent when it is not a COBOL project. A library is known only by its `.CobolOptions`. */
  readonly kind?: ProjectKind;
  readonly references: readonly Written[];
  readonly buildTools: readonly Written[];
}

const NATURES: readonly (readonly [RegExp, ProjectKind])[] = [
  [/fujitsu.*COBOLSolution/i, 'solution'],
  [/fujitsu.*COBOLResource/i, 'resource'],
  [/fujitsu.*COBOL/i, 'executable'],
];

const ENCODINGS: readonly (readonly [RegExp, ProjectEncoding])[] = [
  [/^utf-?8$/i, 'utf8'],
  [/^(ms932|cp932|windows-31j|shift[-_]jis|sjis)$/i, 'shift_jis'],
  [/^euc[-_]jp$/i, 'euc-jp'],
  [/^(cp1252|windows-1252|iso-8859-1|us-ascii)$/i, 'windows-1252'],
];

export function encodingNamed(name: string): ProjectEncoding | undefined {
  return ENCODINGS.find(([pattern]) => pattern.test(name))?.[1];
}

export function readEclipseProject(folder: string, problems: Problem[]): EclipseProject {
  const find = readXml(path.join(folder, '.project'), problems);
  const natures = find('natures/nature').map(({ value }) => value);
  const values = find('buildSpec/buildCommand/arguments/dictionary/value');
  return {
    name: find('name').at(0)?.value || undefined,
    kind: NATURES.find(([pattern]) => natures.some(nature => pattern.test(nature)))?.[1],
    references: find('projects/project'),
    buildTools: values.filter(({ value }) => value.endsWith('_buildtool')),
  };
}

export function readSolutionMembers(folder: string, problems: Problem[]): Written[] {
  return readXml(path.join(folder, '.CobSolution'), problems)('project', 'name');
}

/** By relative path. The project's own is under `.`. */
export function readEncodings(folder: string, problems: Problem[]): Record<string, ProjectEncoding> {
  const file = path.join(folder, '.settings', PREFERENCES_FILE);
  const entries = iniLines(readText(file)?.text ?? '').filter(({ name }) => name.startsWith('encoding/'));
  const encodings = entries.flatMap(({ name, value, number }) => {
    const encoding = encodingNamed(value);
    const subject = unescapeProperty(name.replace(/^encoding\/+/, ''));
    if (encoding) return [[subject === '<project>' ? '.' : subject, encoding] as const];
    const message = say('encodingUnsupported', value);
    problems.push(warningAt({ file, line: number, column: 1 }, 'unsupported-encoding', message));
    return [];
  });
  return Object.fromEntries(encodings);
}

function unescapeProperty(text: string): string {
  return text.replace(/\\(?:u([\da-f]{4})|(.))/gi, (_escape, code?: string, character = '') =>
    code ? String.fromCharCode(parseInt(code, 16)) : String(character),
  );
}

function readXmlText(file: string, problems: Problem[]): string | undefined {
  const declared = /^\s*<\?xml[^>]*encoding=["']([^"']*)/.exec(readText(file)?.text ?? '')?.[1] ?? 'UTF-8';
  const expected = encodingNamed(declared);
  const { text, encoding } = readText(file, expected) ?? {};
  if (text !== undefined && encoding !== expected && !encoding?.startsWith('utf16') && /\P{ASCII}/u.test(text)) {
    const message = say('encodingDiffers', declared, encoding);
    problems.push(warningAt(startOf(file), 'unsupported-encoding', message));
  }
  return text;
}

/** Gives a search for the text, or an attribute, of the elements at a path below the root. */
function readXml(file: string, problems: Problem[]): (steps: string, attribute?: string) => Written[] {
  const written = readXmlText(file, problems);
  const placeAt = placeFinder(file, written ?? '');
  const leadingBlanks = written?.search(/\S|$/) ?? 0;
  let root: XmlElement | null = null;
  try {
    const text = written?.slice(leadingBlanks).replaceAll('\x1a', '');
    if (text !== undefined) root = parseXml(text, { includeOffsets: true }).root;
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const reason = error.message.replace(/ \(line [^]*/, '');
    problems.push(errorAt(placeAt(leadingBlanks + error.pos), 'invalid-project', say('notXml', reason)));
  }
  return (steps, attribute) => {
    let elements = root ? [root] : [];
    for (const step of steps.split('/')) {
      const children = elements.flatMap(element => element.children);
      elements = children.filter((child): child is XmlElement => 'attributes' in child && child.name === step);
    }
    return elements.map(element => ({
      value: (attribute ? (element.attributes[attribute] ?? '') : element.text).trim(),
      place: placeAt(leadingBlanks + element.start),
    }));
  };
}
