import { bigPowerOfTen } from '@cobol-studio/data-types';
import { call, constantNumber } from '../../ir/values';
import type { Builder } from '../builder';
import { type Fixed, fixed } from './quantity';
import { plainText, type Text, textArguments } from './text';

/** Stands for a length that is known only at run time: more digits than any item holds. */
const ANY_LENGTH = 100;

/** Text where a number is wanted, keeping as many decimals as the receiver has. */
export function numberOfText(code: Builder, source: Text, receiverScale: number): Fixed {
  const { decimalPointIsComma } = code.program;
  const text = source.national ? plainText(code, source) : source;
  const scale = Math.max(receiverScale, 0);
  const maximum = bigPowerOfTen(Math.min(constantNumber(text.length) ?? ANY_LENGTH, ANY_LENGTH) + scale) - 1n;
  const value = call('numberFromText', ...textArguments(text), scale, decimalPointIsComma);
  return fixed(value, scale, { minimum: -maximum, maximum });
}
