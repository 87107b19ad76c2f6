/** COBOL text that reads the same in the FIX, VAR and FREE formats. Lines are given from area A. */
import { type Description, DESCRIPTION_VERSION } from '@cobol-studio/orb/descriptions';

export interface GeneratedFile {
  readonly name: string;
  readonly text: string;
  /** The classes and programs in it. A copybook has none. */
  readonly defines: readonly string[];
}

/** The first line of every file that may be generated again. */
export const GENERATED_MARK = '      *> Generated from IDL by COBOL Studio. Do not edit.';

const MARGIN = ' '.repeat(7);
const LAST_COLUMN = 72;
const LITERAL_LENGTH = 56;

export function layOut(lines: readonly string[]): string {
  const laidOut = lines.flatMap(line => (line.startsWith('*>') ? wrapComment(line.slice(3)) : wrap(line)));
  return `${laidOut.join('\n')}\n`;
}

function wrap(line: string): string[] {
  const [first = '', ...words] = line.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  const indented = (indent: number, word: string) =>
    MARGIN + ' '.repeat(MARGIN.length + indent + widthOf(word) > LAST_COLUMN ? Math.min(indent, 4) : indent) + word;
  const indent = line.length - line.trimStart().length;
  const lines = [indented(indent, first).trimEnd()];
  for (const word of words) {
    const longer = `${lines[lines.length - 1]} ${word}`;
    if (widthOf(longer) <= LAST_COLUMN) lines[lines.length - 1] = longer;
    else lines.push(indented(indent + 4, word));
  }
  return lines;
}

/** A project may count columns in bytes. */
function widthOf(text: string): number {
  return text.length + 2 * text.replace(/[ -~]/g, '').length;
}

function wrapComment(text: string): string[] {
  return (text.match(/\S.{0,61}(?=\s|$)|\S{1,62}/g) ?? ['']).map(piece => `      *> ${piece}`.trimEnd());
}

export function generatedFile(name: string, lines: readonly string[], defines: readonly string[] = []): GeneratedFile {
  // Under BINARY(BYTE), an enum would be shorter than the runtime takes it to be.
  const options = defines.length > 0 ? ['@OPTIONS BINARY(WORD,MLBON)'] : [];
  return { name, text: `${GENERATED_MARK}\n${layOut([...options, ...lines])}`, defines };
}

/** A literal of any length, in pieces that each fit on a line. */
export function literalOf(text: string, isNational = false): string {
  const pieces = text.match(/\p{Cc}|\P{Cc}{1,18}/gu) ?? [' '];
  const spell = (piece: string) => {
    if (!/\p{Cc}/u.test(piece)) return `${isNational ? 'N' : ''}"${piece.replaceAll('"', '""')}"`;
    const digits = piece.charCodeAt(0).toString(16).toUpperCase();
    return isNational ? `NX"${digits.padStart(4, '0')}"` : `X"${digits.padStart(2, '0')}"`;
  };
  return (/^[ !#-~]{1,56}$/.test(text) ? [text] : pieces).map(spell).join(' & ');
}

/** The record IDL-DESCRIPTION, from which the runtime learns how values travel. */
export function descriptionEntries(description: Omit<Description, 'version'>): string[] {
  const json = JSON.stringify({ version: DESCRIPTION_VERSION, ...description }).replace(
    /[^ -&(-~]/g,
    character => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const pieces = json.match(new RegExp(`.{1,${LITERAL_LENGTH}}`, 'g')) ?? [];
  return ['01 IDL-DESCRIPTION.', ...pieces.map(piece => `    02 PIC X(${piece.length}) VALUE '${piece}'.`)];
}

export function indented(lines: readonly string[]): string[] {
  return lines.map(line => `    ${line}`);
}
