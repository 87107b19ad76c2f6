/** Splits a table of words that are separated by white space. */
export function words(table: string): readonly string[] {
  return table.trim().split(/\s+/);
}
