/**
 * A MOVE between elementary items, or from a literal, that loses leading digits or characters. Groups and reference
 * modification are how a part is taken on purpose, and dropping an item's decimals is ordinary, so those pass.
 */
import { type DataType, decodeText, encodeText } from '@cobol-studio/data-types';
import type { Diagnostic } from '../diagnostics';
import {
  type DataItem,
  type Expression,
  type Move,
  nationalOfType,
  type NumberLiteral,
  positionSize,
  type TextLiteral,
} from '../model';
import { counted, nameOf } from '../semantics/wording';
import type { Span } from '../source/span';

const SPACE = 0x20;

export function truncatingMoves({ source, targets, conversion }: Move, span: Span): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  if (conversion) return warnings;
  for (const { item, slice } of targets) {
    const message = slice || item.anyLength ? undefined : describeLoss(source, item);
    if (message) warnings.push({ severity: 'warning', code: 'truncating-move', message, span });
  }
  return warnings;
}

function describeLoss(source: Expression, receiver: DataItem): string | undefined {
  if (source.kind === 'number') return lossOfNumber(source, receiver);
  if (source.kind === 'text') return lossOfText('The literal', significantLength(source, receiver), receiver);
  if (source.kind !== 'reference' || source.slice || source.item.anyLength) return undefined;
  const { item } = source;
  if (item.type.kind === 'alphanumeric' || item.type.kind === 'national') {
    return lossOfText(nameOf(item), characters(item), receiver);
  }
  if (!('digits' in item.type) || isMachineWord(item)) return undefined;
  return lossOfDigits(nameOf(item), item.type.digits - item.type.scale, receiver);
}

/** The digits of an index, a COMP-5 item or a `S9(9) COMP` choose its size, and say little about its values. */
function isMachineWord({ type, picture }: DataItem): boolean {
  if (type.kind !== 'binary') return false;
  return type.range === 'storage' || !picture || (type.scale === 0 && [4, 8, 9, 18].includes(type.digits));
}

function lossOfNumber({ unscaled, scale }: NumberLiteral, receiver: DataItem): string | undefined {
  if (unscaled === 0n) return undefined;
  const digits = String(unscaled < 0n ? -unscaled : unscaled);
  const leadingLoss = lossOfDigits('The literal', digits.length - scale, receiver);
  if (leadingLoss || !('scale' in receiver.type)) return leadingLoss;
  const decimals = scale - (digits.length - digits.replace(/0+$/, '').length);
  const room = Math.max(0, receiver.type.scale);
  if (decimals <= room) return undefined;
  return `The literal has ${counted(decimals, 'decimal')}, but ${nameOf(receiver)} holds ${room}: the last are lost.`;
}

function lossOfDigits(sender: string, digits: number, receiver: DataItem): string | undefined {
  const room = integerDigits(receiver.type);
  if (room === undefined || digits <= room || digits <= 0) return undefined;
  const held = `${nameOf(receiver)} holds ${Math.max(0, room)}`;
  return `${sender} has ${counted(digits, 'digit')} before the point, but ${held}: the first are lost.`;
}

function lossOfText(sender: string, length: number, receiver: DataItem): string | undefined {
  const { type } = receiver;
  if ((type.kind !== 'alphanumeric' && type.kind !== 'national') || length <= characters(receiver)) return undefined;
  const held = `${nameOf(receiver)} holds ${characters(receiver)}`;
  const unit = type.kind === 'national' ? 'character' : 'byte';
  return `${sender} has ${counted(length, unit)}, but ${held}: the ${type.justified ? 'first' : 'last'} are lost.`;
}

function integerDigits(type: DataType): number | undefined {
  if (!('digits' in type)) return undefined;
  const fillsStorage = type.kind === 'binary' && type.range !== 'picture';
  return (fillsStorage ? Math.ceil(type.size * Math.log10(256)) : type.digits) - type.scale;
}

function characters({ type, size }: DataItem): number {
  return size / positionSize(nationalOfType(type));
}

/** Blanks at the end are no loss. Nor is anything known of text that is converted on its way. */
function significantLength({ bytes, national }: TextLiteral, receiver: DataItem): number {
  if (national !== nationalOfType(receiver.type)) return 0;
  if (!national) return bytes.findLastIndex(byte => byte !== SPACE) + 1;
  const significant = decodeText(bytes, 0, bytes.length, national).trimEnd();
  return encodeText(significant, national).length / positionSize(national);
}
