// What the tests of reading source are written with.
import { expect } from 'vitest';
import { type DialectName, dialects } from '../../dialect';
import { type CompileOptions, defaultOptions } from '../../options';
import type { SourceEncoding } from '../../source/decode';
import { locate, type Span } from '../../source/span';
import type { ParseCache } from '../parse-cache';
import { type ParsedSource, parseSource } from '../parse-source';
import type { Program } from '../tree';

export interface Setting extends Partial<Omit<CompileOptions, 'dialect'>> {
  readonly dialect?: DialectName;
  readonly encoding?: SourceEncoding;
  readonly copybooks?: Readonly<Record<string, string>>;
  readonly cache?: ParseCache;
}

export function parse(
  text: string,
  { dialect = 'netcobol', encoding, copybooks = {}, cache, ...options }: Setting = {},
): ParsedSource {
  const resolve = ({ name, library }: { name: string; library?: string }) => {
    const path = library ? `${library}/${name}` : name;
    return path in copybooks ? { path, text: copybooks[path] } : undefined;
  };
  return parseSource(
    { path: 'main', text, encoding },
    { ...defaultOptions, ...options, dialect: dialects[dialect] },
    { resolve },
    cache,
  );
}

export function place(span: Span): string {
  const { file, line, column } = locate(span);
  return `${file === 'main' ? '' : `${file}:`}${line}:${column}`;
}

export function messages({ diagnostics }: ParsedSource): string[] {
  return diagnostics.map(({ span, severity, message }) => `${place(span)} ${severity}: ${message}`);
}

/** Lines that begin in column 7. */
export function cards(...lines: string[]): string {
  return lines.map(line => `      ${line}\n`).join('');
}

/** The text that the grammar is given, which must have been read without complaint. It need not be a program. */
export function programText(text: string, setting?: Setting): string {
  const { tokens, diagnostics } = parse(text, setting);
  const ofGrammar = ['syntax-error', 'missing-period', 'missing-header', 'unmatched-phrase', 'invalid-level'];
  expect(diagnostics.filter(({ code }) => !ofGrammar.includes(code)).map(({ message }) => message)).toEqual([]);
  return tokens.map(token => token.image).join(' ');
}

export function cleanProgram(text: string, setting?: Setting): Program {
  const parsed = parse(text, { sourceFormat: 'FREE', ...setting });
  expect(messages(parsed)).toEqual([]);
  return parsed.tree.units[0] as Program;
}

/** A node on one line: `kind(field=value ...)`, without spans and without what is absent, false or empty. */
export function show(node: unknown): string {
  if (Array.isArray(node)) return `[${node.map(show).join(' ')}]`;
  if (typeof node !== 'object' || node === null) return String(node);
  const { kind, span: _span, ...fields } = node as Record<string, unknown>;
  if ('spelling' in fields) return String(fields.name);
  if (kind === 'string-literal' && fields.category === 'alphanumeric') return JSON.stringify(fields.value);
  if (kind === 'binary') return `(${show(fields.left)} ${fields.operator} ${show(fields.right)})`;
  if (kind === 'exec') fields.tokens = (fields.tokens as { image: string }[]).map(token => token.image);

  const shown = Object.entries(fields)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([field, value]) => [field, show(value)])
    .filter(([, value]) => value !== '[]' && value !== '()');
  const isPlain =
    kind === undefined || ['reference', 'numeric-literal', 'figurative', 'bare-operand'].includes(String(kind));
  if (shown.length === 1 && isPlain && shown[0][0] !== 'notOn') return shown[0][1];
  if (shown.length === 0 && kind) return String(kind);
  return `${kind ?? ''}(${shown.map(([field, value]) => (value === 'true' ? field : `${field}=${value}`)).join(' ')})`;
}

export const procedureHead = 'PROGRAM-ID. P. PROCEDURE DIVISION.\n';
export const storageHead = 'PROGRAM-ID. P. DATA DIVISION. WORKING-STORAGE SECTION.\n';

export function showStatements({ procedure }: Program): string {
  const sentences = procedure?.sections.flatMap(section => section.paragraphs).flatMap(each => each.sentences) ?? [];
  return sentences.map(sentence => sentence.statements.map(show).join(' ')).join('. ');
}
