/** Names as text: `id.kind/id.kind`, with a backslash before a literal `/`, `.` or `\`. */
import type { Name, NameComponent } from './cos-naming';

export function nameToString(name: Name): string {
  const escaped = (text: string) => text.replace(/[/.\\]/g, '\\$&');
  return name
    .map(([id, kind]) => (kind === '' && id !== '' ? escaped(id) : `${escaped(id)}.${escaped(kind)}`))
    .join('/');
}

/** Undefined if the text is not a name. */
export function parseName(text: string): Name | undefined {
  const name: NameComponent[] = [];
  let fields = [''];
  for (let at = 0; at <= text.length; at++) {
    const character = text[at] ?? '/';
    if (character === '/') {
      const [id, kind = ''] = fields;
      const isValid = fields.length === 1 ? id !== '' : fields.length === 2 && (kind !== '' || id === '');
      if (!isValid) return undefined;
      name.push([id, kind]);
      fields = [''];
    } else if (character === '.') {
      fields.push('');
    } else {
      if (character === '\\' && !/[/.\\]/.test(text[++at] ?? '')) return undefined;
      fields[fields.length - 1] += text[at];
    }
  }
  return name;
}
