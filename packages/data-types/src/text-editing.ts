const SPACE = 0x20;

/** Moves text into an alphanumeric-edited item with the given mask. */
export function editText(
  source: Uint8Array,
  sourceOffset: number,
  sourceLength: number,
  target: Uint8Array,
  targetOffset: number,
  mask: string,
): void {
  let taken = 0;
  for (let index = 0; index < mask.length; index++) {
    const symbol = mask[index];
    if (symbol === 'X') target[targetOffset + index] = taken < sourceLength ? source[sourceOffset + taken++] : SPACE;
    else target[targetOffset + index] = symbol === 'B' ? SPACE : symbol.charCodeAt(0);
  }
}
