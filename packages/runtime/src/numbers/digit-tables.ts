/** The bytes of every number from 0 to 9999, so that compiled code can store four digits at a time. */
export const zonedDigits = new Int32Array(10000);
export const packedDigits = new Uint16Array(10000);

for (let pair = 0; pair < 100; pair++) {
  const [tens, units] = [Math.floor(pair / 10), pair % 10];
  zonedDigits[pair] = 0x30303030 | (tens << 8) | units;
  packedDigits[pair] = (tens << 4) | units;
}
for (let high = 1, at = 100; high < 100; high++) {
  const [zoned, packed] = [zonedDigits[high] << 16, packedDigits[high] << 8];
  for (let low = 0; low < 100; low++, at++) {
    zonedDigits[at] = zoned | zonedDigits[low];
    packedDigits[at] = packed | packedDigits[low];
  }
}
