/** The only way by which names, literals and paths from a user's files enter generated JavaScript. */
export function quote(value: unknown): string {
  // JSON allows these two in a string, but JavaScript counts them as line ends, which would shift the line table.
  return JSON.stringify(value).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');
}
