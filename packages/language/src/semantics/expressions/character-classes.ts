/** Class conditions that go by whole characters: those of national text, and JAPANESE, BMP and their kin. */
import { FULL_WIDTH_SHIFT, IDEOGRAPHIC_SPACE } from '@cobol-studio/data-types';
import { type Condition, type Expression, nationalOf, nationalSpaceOf } from '../../model';
import type { Context } from '../context';

const SPACE = 0x20;
/** Whatever is neither ASCII, a control, half-width katakana, half a surrogate pair nor a mark for a wrong code. */
const FULL_WIDTH = 'A1-D7FF E000-FF60 FFE0-FFE6 10000-10FFFF';

/** The characters of age 1.1 in the Unicode Character Database. */
const UNICODE_1 = `
  0-1F5 1FA-217 250-2A8 2B0-2DE 2E0-2E9 300-345 360-361 374-375 37A 37E 384-38A 38C 38E-3A1 3A3-3CE 3D0-3D6 3DA 3DC
  3DE 3E0 3E2-3F3 401-40C 40E-44F 451-45C 45E-486 490-4C4 4C7-4C8 4CB-4CC 4D0-4EB 4EE-4F5 4F8-4F9 531-556 559-55F
  561-587 589 5B0-5B9 5BB-5C3 5D0-5EA 5F0-5F4 60C 61B 61F 621-63A 640-652 660-66D 670-6B7 6BA-6BE 6C0-6CE 6D0-6ED
  6F0-6F9 901-903 905-939 93C-94D 950-954 958-970 981-983 985-98C 98F-990 993-9A8 9AA-9B0 9B2 9B6-9B9 9BC 9BE-9C4
  9C7-9C8 9CB-9CD 9D7 9DC-9DD 9DF-9E3 9E6-9FA A02 A05-A0A A0F-A10 A13-A28 A2A-A30 A32-A33 A35-A36 A38-A39 A3C
  A3E-A42 A47-A48 A4B-A4D A59-A5C A5E A66-A74 A81-A83 A85-A8B A8D A8F-A91 A93-AA8 AAA-AB0 AB2-AB3 AB5-AB9 ABC-AC5
  AC7-AC9 ACB-ACD AD0 AE0 AE6-AEF B01-B03 B05-B0C B0F-B10 B13-B28 B2A-B30 B32-B33 B36-B39 B3C-B43 B47-B48 B4B-B4D
  B56-B57 B5C-B5D B5F-B61 B66-B70 B82-B83 B85-B8A B8E-B90 B92-B95 B99-B9A B9C B9E-B9F BA3-BA4 BA8-BAA BAE-BB5
  BB7-BB9 BBE-BC2 BC6-BC8 BCA-BCD BD7 BE7-BF2 C01-C03 C05-C0C C0E-C10 C12-C28 C2A-C33 C35-C39 C3E-C44 C46-C48
  C4A-C4D C55-C56 C60-C61 C66-C6F C82-C83 C85-C8C C8E-C90 C92-CA8 CAA-CB3 CB5-CB9 CBE-CC4 CC6-CC8 CCA-CCD CD5-CD6
  CDE CE0-CE1 CE6-CEF D02-D03 D05-D0C D0E-D10 D12-D28 D2A-D39 D3E-D43 D46-D48 D4A-D4D D57 D60-D61 D66-D6F E01-E3A
  E3F-E5B E81-E82 E84 E87-E88 E8A E8D E94-E97 E99-E9F EA1-EA3 EA5 EA7 EAA-EAB EAD-EB9 EBB-EBD EC0-EC4 EC6 EC8-ECD
  ED0-ED9 EDC-EDD 10A0-10C5 10D0-10F6 10FB 1100-1159 115F-11A2 11A8-11F9 1E00-1E9A 1EA0-1EF9 1F00-1F15 1F18-1F1D
  1F20-1F45 1F48-1F4D 1F50-1F57 1F59 1F5B 1F5D 1F5F-1F7D 1F80-1FB4 1FB6-1FC4 1FC6-1FD3 1FD6-1FDB 1FDD-1FEF 1FF2-1FF4
  1FF6-1FFE 2000-202E 2030-2046 206A-2070 2074-208E 20A0-20AA 20D0-20E1 2100-2138 2153-2182 2190-21EA 2200-22F1 2300
  2302-237A 2400-2424 2440-244A 2460-24EA 2500-2595 25A0-25EF 2600-2613 261A-266F 2701-2704 2706-2709 270C-2727
  2729-274B 274D 274F-2752 2756 2758-275E 2761-2767 2776-2794 2798-27AF 27B1-27BE 3000-3037 303F 3041-3094 3099-309E
  30A1-30FE 3105-312C 3131-318E 3190-319F 3200-321C 3220-3243 3260-327B 327F-32B0 32C0-32CB 32D0-32FE 3300-3376
  337B-33DD 33E0-33FE 4E00-9FA5 E000-FA2D FB00-FB06 FB13-FB17 FB1E-FB36 FB38-FB3C FB3E FB40-FB41 FB43-FB44 FB46-FBB1
  FBD3-FD3F FD50-FD8F FD92-FDC7 FDF0-FDFB FE20-FE23 FE30-FE44 FE49-FE52 FE54-FE66 FE68-FE6B FE70-FE72 FE74 FE76-FEFC
  FEFF FF01-FF5E FF61-FFBE FFC2-FFC7 FFCA-FFCF FFD2-FFD7 FFDA-FFDC FFE0-FFE6 FFE8-FFEE FFFD`;

const CLASSES = new Map([
  ['JAPANESE', FULL_WIDTH],
  ['KANJI', FULL_WIDTH],
  ['DBCS', FULL_WIDTH],
  ['BMP', '0-D7FF E000-FFFC FFFE-FFFF'],
  ['UNICODE1', UNICODE_1],
]);

/** Nothing if the name is not that of such a class. */
export function namedClassTest(context: Context, operand: Expression, name: string): Condition | undefined {
  const written = CLASSES.get(name);
  if (!written) return undefined;
  const ranges = written
    .trim()
    .split(/\s+/)
    .map(range => range.split('-'))
    .flatMap(([first, last = first]) => [parseInt(first, 16), parseInt(last, 16)]);
  const national = nationalOf(operand);
  const isPaddedWithAscii = national && nationalSpaceOf(context.program, national) === SPACE;
  const allowsSpace = written === FULL_WIDTH && (isPaddedWithAscii || context.program.options.equatesSpaces);
  return { kind: 'has-characters', operand, ranges: allowsSpace ? [SPACE, SPACE, ...ranges] : ranges };
}

/** In national text, an ASCII member of a class stands for its full-width form as well. */
export function nationalClassTest(
  operand: Expression,
  members: Uint8Array,
  nationalMembers: readonly number[] = [],
): Condition {
  const ascii = [...members.keys()].filter(code => code < 0x80 && members[code] === 1);
  const fullWidth = ascii
    .filter(code => code >= SPACE)
    .map(code => (code === SPACE ? IDEOGRAPHIC_SPACE : code + FULL_WIDTH_SHIFT));
  const codes = [...ascii, ...(nationalOf(operand) ? fullWidth : []), ...nationalMembers];
  const ranges: number[] = [];
  for (const code of codes.sort((one, other) => one - other)) {
    if (ranges.length > 0 && code <= ranges[ranges.length - 1] + 1) ranges[ranges.length - 1] = code;
    else ranges.push(code, code);
  }
  return { kind: 'has-characters', operand, ranges };
}
