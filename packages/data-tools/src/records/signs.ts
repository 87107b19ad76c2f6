/** How each convention writes the digit that carries the sign of a zoned number. */
import type { SignZones } from '@cobol-studio/data-types';
import { dialects } from '@cobol-studio/language';
import type { SignConvention } from '../types/settings';

export interface SignedDigits {
  /** The bytes for 0 to 9. */
  readonly plus: Uint8Array;
  readonly minus: Uint8Array;
}

export const EBCDIC_ZONES: SignZones = { plus: 0xc0, minus: 0xd0 };

export function digitsInZones({ plus, minus }: SignZones): SignedDigits {
  const inZone = (zone: number) => Uint8Array.from({ length: 10 }, (_, digit) => zone | digit);
  return { plus: inZone(plus), minus: inZone(minus) };
}

/** For a file that is not EBCDIC, where EBCDIC's signs appear as the letters that a text transfer makes of them. */
export function asciiSignedDigits(convention: SignConvention): SignedDigits {
  if (convention !== 'ebcdic' && convention !== 'overpunch') return digitsInZones(dialects[convention].signZones);
  return { plus: Buffer.from('{ABCDEFGHI'), minus: Buffer.from('}JKLMNOPQR') };
}

export function conventionsWithSign(byte: number): SignConvention[] {
  return (['netcobol', 'gnucobol', 'overpunch'] as const).filter(convention => {
    const { plus, minus } = asciiSignedDigits(convention);
    return plus.includes(byte) || minus.includes(byte);
  });
}
