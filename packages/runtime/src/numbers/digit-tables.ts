/** The bytes of every number from 0 to 9999, so that compiled code can store four digits at a time. */
export const zonedDigits = new Int32Array(10000);
export const packedDigits = new Uint16Array(10000);

// A loop at the top level would have V8 compile the whole bundle's body to machine code.
fillTables(zonedDigits, packedDigits);

function fillTables(zoned: Int32Array, packed: Uint16Array): void {
  for (let pair = 0; pair < 100; pair++) {
    const tens = Math.floor(pair / 10);
    const units = pair % 10;
    zoned[pair] = 0x30303030 | (tens << 8) | units;
    packed[pair] = (tens << 4) | units;
  }
  for (let high = 1, at = 100; high < 100; high++) {
    const zonedHigh = zoned[high] << 16;
    const packedHigh = packed[high] << 8;
    for (let low = 0; low < 100; low++, at++) {
      zoned[at] = zonedHigh | zoned[low];
      packed[at] = packedHigh | packed[low];
    }
  }
}
