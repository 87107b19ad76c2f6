/** The lines of a Windows-style settings file. Each keeps its text, so that the file can be written back as it was. */

export interface IniLine {
  readonly kind: 'blank' | 'comment' | 'section' | 'entry' | 'invalid';
  readonly number: number;
  readonly text: string;
  /** Empty on a last line without one. */
  readonly lineEnd: string;
  /** The section that it lies in, or begins. Empty before the first. */
  readonly section: string;
  /** Both are empty unless it is an entry. */
  readonly name: string;
  readonly value: string;
}

export function iniLines(text: string): IniLine[] {
  let section = '';
  const written = [...text.matchAll(/([^\r\n]*)(\r\n|[\r\n]|$)/g)].filter(([whole]) => whole !== '');
  return written.map(([, line, lineEnd], index) => {
    // Ctrl-Z ends a DOS file.
    const content = line.replaceAll('\x1a', '').trim();
    const heading = /^\[([^\]]+)\]\s*(;.*)?$/.exec(content);
    if (heading) section = heading[1].trim();
    const plain = { number: index + 1, text: line, lineEnd, section, name: '', value: '' };
    if (heading) return { ...plain, kind: 'section' };
    if (content === '') return { ...plain, kind: 'blank' };
    if (/^[;#]/.test(content)) return { ...plain, kind: 'comment' };
    const equals = content.indexOf('=');
    if (equals < 1 || content.startsWith('[')) return { ...plain, kind: 'invalid' };
    return { ...plain, kind: 'entry', name: content.slice(0, equals).trim(), value: content.slice(equals + 1).trim() };
  });
}

export function sameName(one: string, other: string): boolean {
  return one.toUpperCase() === other.toUpperCase();
}
