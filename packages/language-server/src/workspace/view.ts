import type { Analysis, SourceFile } from '@cobol-studio/language';

/**
 * A file, and the analysis through which it is seen. Use it before the next pause: a later analysis of the same source
 * renumbers the lines that the two share.
 */
export interface View {
  readonly file: SourceFile;
  readonly analysis: Analysis;
  /** The file that the analysis began with. */
  readonly source: string;
  /** A `copybook` is seen through a program that copies it; a `lone-copybook` through one made up for the purpose. */
  readonly role: 'source' | 'copybook' | 'lone-copybook';
}

export function copiesFile(analysis: Analysis, file: string): boolean {
  return analysis.syntax.copies.some(copy => copy.path === file);
}
