/** Which encoding each item has: from the options, the source, and ENCODING clauses with their alphabets. */
import { type AlphanumericEncoding, isLittleEndian, isUnicode, type NationalEncoding } from '@cobol-studio/data-types';
import type { CompileOptions, DataEncodings } from '../../options';
import type { SourceFile } from '../../source/lines';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { resolveAs } from '../names';
import type { Alphabet } from '../symbols';

const ENCODING_NAME = /^(SJIS|UTF8|UTF(16|32)([LB]E)?)$/;

/** Without options, data is encoded like the source, so that a literal has the bytes that the file has. */
export function dataEncodings(
  options: CompileOptions,
  source: SourceFile,
  copybooks: readonly SourceFile[],
): DataEncodings {
  if (options.dataEncodings) return options.dataEncodings;
  if (options.runtimeCodeSet && options.runtimeCodeSet !== 'ansi') return options.runtimeCodeSet;
  const encoding = options.sourceCodeSet ?? encodingOfText(source, copybooks);
  const isShiftJis = encoding === 'shift_jis' && options.dialect.hasShiftJisNational;
  return { encoding, nationalEncoding: isShiftJis ? 'shift_jis' : 'utf-16le' };
}

/** A source that is all ASCII passes for UTF-8, so its copybooks may know better. */
function encodingOfText(source: SourceFile, copybooks: readonly SourceFile[]): AlphanumericEncoding {
  const own = storedEncoding(source);
  const telling = copybooks.find(copybook => storedEncoding(copybook) === 'shift_jis');
  return own === 'utf-8' && telling && !/[\u0080-\uffff]/.test(source.text) ? 'shift_jis' : own;
}

function storedEncoding({ encoding = 'utf8' }: SourceFile): AlphanumericEncoding {
  return encoding === 'utf8' || encoding === 'utf16le' || encoding === 'utf16be' ? 'utf-8' : encoding;
}

export function namesEncoding(codeSet: syntax.Name): boolean {
  return ENCODING_NAME.test(codeSet.name);
}

/** One program cannot have both Shift_JIS and Unicode, so only a national alphabet has anything to choose. */
export function checkAlphabetEncoding(
  context: Context,
  { name, span }: syntax.Name,
  writtenClass: syntax.AlphabetClause['class'],
): Alphabet['encoding'] {
  const { encoding, nationalEncoding } = context.program;
  const isNational = name === 'SJIS' ? writtenClass === 'NATIONAL' : name !== 'UTF8';
  if (writtenClass && isNational !== (writtenClass === 'NATIONAL')) {
    context.error('invalid-encoding', `${name} is not an encoding for ${writtenClass.toLowerCase()} items.`, span);
  }
  const own = isNational ? nationalEncoding : encoding;
  if (name === 'SJIS' ? own !== 'shift_jis' : !isUnicode(own)) {
    const option = name === 'SJIS' ? 'ENCODE(SJIS,SJIS)' : 'ENCODE(UTF8,UTF16)';
    const message = `${name} cannot be mixed with ${own}, the encoding of this program. Compile it with ${option}.`;
    context.error('invalid-encoding', message, span);
  }
  if (!isNational) return 'alphanumeric';
  if (name === 'SJIS' || !isUnicode(own)) return nationalEncoding;
  const isBigEndian = name.endsWith('E') ? name.endsWith('BE') : !isLittleEndian(nationalEncoding);
  return `utf-${name.startsWith('UTF32') ? 32 : 16}${isBigEndian ? 'be' : 'le'}`;
}

/** The encoding that a clause gives to national items, if it names one for them. */
export function checkEncodingClause(
  context: Context,
  clause: syntax.EncodingClause | undefined,
): NationalEncoding | undefined {
  let national: NationalEncoding | undefined;
  for (const name of clause?.alphabets ?? []) {
    const alphabet = resolveAs(context, name, 'alphabet');
    if (!alphabet || alphabet.encoding === 'alphanumeric') continue;
    if (!alphabet.encoding) {
      const message = `${name.name} is not an encoding. Declare one, as in ALPHABET ${name.name} FOR NATIONAL IS UTF16.`;
      context.error('invalid-encoding', message, name.span);
    } else if (national) {
      context.error('invalid-encoding', 'This clause already has an encoding for national items.', name.span);
    }
    national ??= alphabet.encoding;
  }
  return national;
}
