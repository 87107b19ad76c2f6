/** Why the text of a file may not be what its author wrote. Most files give no reason, and cost two searches. */

export interface ReadingDoubt {
  /**
   * `unreadable`: the text is of no use. `invalid-bytes`: each U+FFFD in it stands for some. `unlikely-encoding` and
   * `assumed-encoding`: its characters beyond ASCII rest on a guess, which is a poor one or a fair one.
   */
  readonly kind: 'unreadable' | 'invalid-bytes' | 'unlikely-encoding' | 'assumed-encoding';
  readonly message: string;
}

const SAMPLE_BYTES = 4096;
const EBCDIC_SPACE = 0x40;
const ASCII_SPACE = 0x20;
const REMEDY = "save it as UTF-8. Naming the encoding in the project's settings ends this message.";

/** The characters of a text that a doubt is about. */
export function doubtedCharacters({ kind }: ReadingDoubt): RegExp {
  return kind === 'invalid-bytes' ? /\ufffd/ : /\P{ASCII}/u;
}

/** `isGuessed` where the encoding was neither given nor evident. */
export function readingDoubt(
  bytes: Uint8Array,
  text: string,
  encoding: string,
  isGuessed: boolean,
): ReadingDoubt | undefined {
  let doubt = foreignEncodingDoubt(bytes, text);
  if (isGuessed && encoding !== 'utf8') doubt ??= guessDoubt(bytes, text, encoding);
  if (doubt?.kind === 'unreadable' || doubt?.kind === 'unlikely-encoding') return doubt;
  const isSound = encoding.startsWith('utf16') || !text.includes('\ufffd') || (encoding === 'utf8' && isUtf8(bytes));
  return isSound ? doubt : invalidBytesDoubt(encoding);
}

export function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** The encodings that can be recognized, but that no source is read in. */
function foreignEncodingDoubt(bytes: Uint8Array, text: string): ReadingDoubt | undefined {
  const name = isUtf32(bytes) ? 'UTF-32' : isEbcdic(bytes) ? 'EBCDIC' : isIso2022(text) ? 'ISO-2022-JP' : undefined;
  return name && { kind: 'unreadable', message: `This file is in ${name}, which cannot be read. Convert it to UTF-8.` };
}

function invalidBytesDoubt(encoding: string): ReadingDoubt {
  const message = `This file is read as ${encoding}, but the bytes here are no character of that. Type it again.`;
  return { kind: 'invalid-bytes', message };
}

/** Any bytes can be read as Windows-1252, and Chinese and Korean ones as Japanese. */
function guessDoubt(bytes: Uint8Array, text: string, encoding: string): ReadingDoubt | undefined {
  const isWestern = encoding === 'windows-1252';
  if (!(isWestern ? looksWestern(text) : isSurelyJapanese(bytes, text, encoding))) {
    const message = `This file is read as ${encoding}, but may well be in another encoding. If it is, ${REMEDY}`;
    return { kind: 'unlikely-encoding', message };
  }
  const message = `This file is taken to be in ${encoding}. If it is in another code page, ${REMEDY}`;
  return isWestern || isOnlyKanaPairs(text) ? { kind: 'assumed-encoding', message } : undefined;
}

/** Two half-width kana have the bytes of one Chinese or Korean character. */
function isOnlyKanaPairs(text: string): boolean {
  return !/\P{ASCII}/u.test(text.replace(/[｡-ﾟ]{2}/g, ''));
}

function isUtf32(bytes: Uint8Array): boolean {
  const zerosAt = (...offsets: number[]) => offsets.every(offset => bytes[offset] === 0);
  return (bytes[0] !== 0 && zerosAt(2, 3, 5, 6, 7)) || (bytes[3] !== 0 && zerosAt(0, 1, 4, 5, 6));
}

function isEbcdic(bytes: Uint8Array): boolean {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (sample.includes(ASCII_SPACE)) return false;
  const spaces = sample.filter(byte => byte === EBCDIC_SPACE).length;
  return spaces * 8 > sample.length && sample.some(byte => byte > 0x80);
}

function isIso2022(text: string): boolean {
  return text.includes('\x1b$B') && text.includes('\x1b(');
}

/** Accented letters stand among plain ones, and signs stand outside words. Lines of a box repeat one character. */
function looksWestern(text: string): boolean {
  return (
    !/\P{ASCII}{4}|[¤¦¨¯¸\u00ad]|[A-Za-z][¡-¬¯-³¶¹-¿×÷][A-Za-z]|\ufffd/u.test(text.replace(/(\P{ASCII})\1+/gu, '$1')) &&
    !hasOnlyForeignWords(text)
  );
}

function hasOnlyForeignWords(text: string): boolean {
  return /\P{ASCII}{2}/u.test(text) && !/[A-Za-z][À-ÿ]|[À-ÿ][A-Za-z]/.test(text);
}

/** Other languages give no kana, and in Shift_JIS they give rare kanji among stray half-width characters. */
function isSurelyJapanese(bytes: Uint8Array, text: string, encoding: string): boolean {
  if (/[ぁ-ヶー]/.test(text)) return true;
  if (encoding !== 'shift_jis') return false;
  let [common, rare] = [0, 0];
  for (let offset = 0; offset < bytes.length; offset++) {
    const lead = bytes[offset];
    if (lead < 0x81 || (lead > 0x9f && lead < 0xe0)) continue;
    offset++;
    if (lead < 0x99) common++;
    else rare++;
  }
  return rare * 4 <= common && (common > 0 || !/[｡-･][ｦ-ﾟ]*[｡-･]|[^ｳｶ-ﾄﾊ-ﾎ][ﾞﾟ]/.test(text));
}
