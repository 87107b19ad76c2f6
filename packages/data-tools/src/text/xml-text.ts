/** How names and text that XML does not allow are written in it. */

// eslint-disable-next-line no-control-regex -- XML 1.0 has no way to write these, not even as references.
const FORBIDDEN = /[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/;
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' };

/** A COBOL name may begin with a digit, or hold a minus sign that is not XML's. */
export function xmlName(name: string): string {
  const safe = name.replace(/[^\p{L}\p{N}._\-－・]/gu, '_');
  return /^[A-Za-z\u3001-\uffef]/.test(safe) ? safe : `_${safe}`;
}

export function cobolName(name: string): string {
  return name.replace(/^.*:/, '').replace(/^_/, '');
}

/** The rest of an element's start tag, and its content. */
export function xmlContent(text: string): string {
  const withEntities = text.replace(/[&<>\r]/g, character => ENTITIES[character]);
  if (!FORBIDDEN.test(text)) return `>${withEntities}`;
  const escape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return ` escaped="true">${withEntities.replace(new RegExp(`${FORBIDDEN.source}|\\\\`, 'g'), escape)}`;
}

export function unescapeText(text: string): string {
  return text.replace(/\\u([\da-f]{4})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
