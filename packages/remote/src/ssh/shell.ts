/** The one way by which a user's text enters a command line. */

/** It is read alike by sh and csh, since either may be the account's login shell. */
export function shellWord(text: string): string {
  if (/^[\w./,:+@-]+$/.test(text)) return text;
  return `'${text.replace(/['!]/g, mark => `'\\${mark}'`)}'`;
}

/** Keeps a relative name from being taken for a flag, or looked for on a search path. */
export function asPath(name: string): string {
  return name.startsWith('/') ? name : `./${name}`;
}

/** Commands and SFTP both start in the home folder, and neither expands a quoted tilde. */
export function fromHome(written: string): string {
  return written.replace(/^~(\/+|$)/, '') || '.';
}
