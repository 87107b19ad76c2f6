/** All that decides which bytes stand for a value in one file, beyond the layout itself. */
import { isJapaneseEbcdic } from '@cobol-studio/data-types';
import type { Program, SourceEncoding } from '@cobol-studio/language';
import { DataError } from '../data-error';
import type { FileSettings } from '../types/settings';
import { type Charset, charsetOf, encodingName, isEbcdic, unitSize } from './charsets';
import { asciiSignedDigits, digitsInZones, EBCDIC_ZONES, type SignedDigits } from './signs';

export type RepresentationSettings = Pick<
  FileSettings,
  'encoding' | 'nationalEncoding' | 'codeTable' | 'signs' | 'byteOrder'
>;

export interface Representation {
  readonly text: Charset;
  /** Absent where national items are as the program would store them. */
  readonly national?: Charset;
  /** Whether national items are padded with U+3000 even where they could have U+0020. */
  readonly padsWide: boolean;
  readonly isEbcdic: boolean;
  readonly signs: SignedDigits;
  /** Of COMP-5 and floating-point items, if it was given. */
  readonly byteOrder?: 'little' | 'big';
}

export function representationOf(settings: RepresentationSettings, program: Program): Representation {
  const encoding = encodingName(settings.encoding ?? program.encoding);
  const { signs, codeTable, byteOrder } = settings;
  const ebcdic = isEbcdic(encoding);
  if (ebcdic && signs !== undefined && signs !== 'ebcdic' && signs !== 'overpunch') {
    throw new DataError('usage', `A file in ${encoding} has EBCDIC signs, not those of ${signs}.`);
  }
  const national = settings.nationalEncoding
    ? encodingName(settings.nationalEncoding)
    : usualNational(encoding, program);
  const ownSigns = signs ? asciiSignedDigits(signs) : digitsInZones(program.options.dialect.signZones);
  return {
    // COBOL's Unicode files hold UTF-8 in alphanumeric items, and wider units only in national ones.
    text: charsetOf(unitSize(encoding) > 1 ? 'utf8' : encoding, codeTable),
    national: national ? charsetOf(national, national === encoding ? codeTable : undefined, true) : undefined,
    padsWide: program.options.padsWithFullWidthSpace ?? false,
    isEbcdic: ebcdic,
    signs: ebcdic ? digitsInZones(EBCDIC_ZONES) : ownSigns,
    byteOrder,
  };
}

function usualNational(encoding: string, program: Program): string | undefined {
  if (isJapaneseEbcdic(encoding) || unitSize(encoding) > 1) return encoding;
  if (isEbcdic(encoding)) return 'utf16be';
  const isShiftJis = encoding === 'shift_jis';
  if (isShiftJis === (program.encoding === 'shift_jis')) return undefined;
  return isShiftJis ? encoding : 'utf16le';
}

/** The encoding of a program that could hold the same text in items of the same size. */
export function programEncodingFor(dataEncoding: string): SourceEncoding {
  const name = encodingName(dataEncoding);
  if (name.startsWith('utf')) return 'utf8';
  if (name === 'shift_jis' || isJapaneseEbcdic(name)) return 'shift_jis';
  return name === 'euc-jp' ? name : 'windows-1252';
}
