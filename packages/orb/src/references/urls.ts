/** References as text: `IOR:`, `corbaloc:` and `corbaname:`. */
import { Reader } from '../cdr/reader';
import { raise } from '../outcome';
import type { Ior } from '../types';
import { type Address, makeIor, readIor } from './ior';

const DEFAULT_PORT = 2809;
const IIOP_ADDRESS = /^(?:iiop)?:(?:1\.(\d)@)?(?:\[([\da-f:.]+)\]|([\w.-]*))(?::(\d{1,5}))?$/i;

export interface ParsedReference {
  /** A string names an initial reference, as `rir:` does. */
  readonly object: Ior | null | string;
  /** Of a corbaname: what to look up in that object. */
  readonly name?: string;
}

export function parseReference(text: string): ParsedReference {
  const [, scheme = '', rest] = /^(IOR|corbaloc|corbaname):(.*)$/is.exec(text.trim()) ?? [];
  switch (scheme.toLowerCase()) {
    case 'ior':
      if (rest.length % 2 || !/^[\da-f]+$/i.test(rest)) raise('BAD_PARAM', 'an IOR is pairs of hexadecimal digits');
      return { object: readIor(Reader.ofEncapsulation(Buffer.from(rest, 'hex'))) };
    case 'corbaloc':
      return { object: parseLocation(rest, '') };
    case 'corbaname': {
      const [location, name] = splitAt(rest, '#');
      return { object: parseLocation(location, 'NameService'), name: unescaped(name).toString() || undefined };
    }
    default:
      return raise('BAD_PARAM', 'a reference begins with IOR:, corbaloc: or corbaname:');
  }
}

function splitAt(text: string, separator: string): [string, string] {
  const at = text.indexOf(separator);
  return at < 0 ? [text, ''] : [text.slice(0, at), text.slice(at + 1)];
}

function parseLocation(text: string, defaultKey: string): Ior | string {
  const [addresses, keyText] = splitAt(text, '/');
  if (addresses.toLowerCase() === 'rir:') return unescaped(keyText).toString() || 'NameService';
  const key = unescaped(keyText || defaultKey);
  return makeIor(
    '',
    addresses.split(',').map(address => parseAddress(address, key)),
  );
}

function parseAddress(text: string, key: Uint8Array): Address {
  const match = IIOP_ADDRESS.exec(text);
  const port = Number(match?.[4] ?? DEFAULT_PORT);
  if (!match || port > 0xffff) raise('BAD_PARAM', `"${text}" is not an address such as :127.0.0.1:2809`);
  return { host: match[2] || match[3] || 'localhost', port, minorVersion: Number(match[1] ?? 0), key };
}

function unescaped(text: string): Buffer {
  if (/%(?![\da-f]{2})/i.test(text)) raise('BAD_PARAM', `two hexadecimal digits must follow each % in "${text}"`);
  const parts = text.split(/%([\da-f]{2})/i);
  return Buffer.concat(parts.map((part, index) => Buffer.from(part, index % 2 ? 'hex' : 'utf8')));
}

export function escapeForUrl(text: string): string {
  return encodeURI(text).replaceAll('#', '%23');
}
