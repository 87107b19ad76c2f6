/** Questions about types and inheritance. */
import type { Definition, IdlType } from '../model';

export function underlying(type: IdlType): IdlType {
  let found = type;
  while (found.kind === 'named' && found.definition.kind === 'typedef') found = found.definition.type;
  return found;
}

export function scopedName({ path }: Definition): string {
  return path.join('::');
}

export function typeText(type: IdlType): string {
  switch (type.kind) {
    case 'named':
      return scopedName(type.definition);
    case 'string':
    case 'wstring':
      return type.bound ? `${type.kind}<${type.bound}>` : type.kind;
    case 'fixed':
      return type.digits ? `fixed<${type.digits}, ${type.scale}>` : 'fixed';
    case 'sequence':
      return `sequence<${typeText(type.element)}${type.bound ? `, ${type.bound}` : ''}>`;
    case 'array':
      return typeText(type.element).replace(/(\[\d+\])*$/, inner => `[${type.length}]${inner}`);
    default:
      return type.kind;
  }
}

/** Each once, the nearest first. */
export function ancestorsOf(definition: Definition): Definition[] {
  const found = new Set([definition]);
  for (const each of found) if ('bases' in each) each.bases.forEach(base => found.add(base));
  return [...found].slice(1);
}
