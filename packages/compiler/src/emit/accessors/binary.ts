import type { BinaryType } from '@cobol-studio/data-types';

function viewCall(
  view: string,
  verb: string,
  type: BinaryType,
  part: { size: number; signed: boolean; at: string },
  value?: string,
): string {
  const operands = [part.at, ...(value ? [value] : []), ...(part.size > 1 ? [type.littleEndian] : [])];
  return `${view}.${verb}${part.signed ? 'Int' : 'Uint'}${part.size * 8}(${operands.join(', ')})`;
}

function halves(type: BinaryType) {
  return {
    high: { size: 4, signed: type.signed, at: type.littleEndian ? 'at + 4' : 'at' },
    low: { size: 4, signed: false, at: type.littleEndian ? 'at' : 'at + 4' },
  };
}

export function binaryReader(type: BinaryType, view: string, general: string): string {
  if ([1, 2, 4].includes(type.size)) return `return ${viewCall(view, 'get', type, { ...type, at: 'at' })};`;
  if (type.size !== 8) return `return ${general};`;
  const { high, low } = halves(type);
  const value = `high * ${2 ** 32} + ${viewCall(view, 'get', type, low)}`;
  return `const high = ${viewCall(view, 'get', type, high)}; return Math.abs(high) < ${2 ** 21} ? ${value} : ${general};`;
}

export function binaryWriter(type: BinaryType, view: string, general: string): string {
  if ([1, 2, 4].includes(type.size)) return `${viewCall(view, 'set', type, { ...type, at: 'at' }, 'value')};`;
  if (type.size !== 8) return `${general};`;
  const { high, low } = halves(type);
  const stores = [
    viewCall(view, 'set', type, high, `Math.floor(value / ${2 ** 32})`),
    viewCall(view, 'set', type, low, 'value'),
  ];
  return `if (typeof value !== "number") return ${general}; ${stores.join('; ')};`;
}
