/** Between the protocol's URIs and 0-based positions, and the paths and 1-based places that all other code uses. */
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Location } from '@cobol-studio/language';
import type * as lsp from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import type { Position } from '../names/places';

/** Documents that are not files, such as a new untitled one, are taken to lie here. Nothing is written to it. */
const NOWHERE = path.join(tmpdir(), 'cobol-studio-untitled');

export class Addresses {
  /** A client may know a document only by the very spelling that it used. */
  private readonly spellings = new Map<string, string>();

  remember(uri: string): string {
    const file = toPath(uri);
    this.spellings.set(file, uri);
    return file;
  }

  uri(file: string): string {
    return this.spellings.get(file) ?? URI.file(file).toString();
  }

  location(place: Location): lsp.Location {
    return { uri: this.uri(place.file), range: toRange(place) };
  }
}

export function toPath(uri: string): string {
  const parsed = URI.parse(uri);
  return parsed.scheme === 'file' ? path.resolve(parsed.fsPath) : path.join(NOWHERE, encodeURIComponent(uri));
}

export function toPosition({ textDocument, position }: lsp.TextDocumentPositionParams): Position {
  return { file: toPath(textDocument.uri), line: position.line + 1, column: position.character + 1 };
}

export function toRange({ line, column, endLine, endColumn }: Location): lsp.Range {
  return { start: { line: line - 1, character: column - 1 }, end: { line: endLine - 1, character: endColumn - 1 } };
}
