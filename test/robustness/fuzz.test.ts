// No damage to its input makes a parser throw. For a longer run: FUZZ_SEED=7 FUZZ_RUNS=5000 npx vitest run fuzz
import { expect, test } from 'vitest';
import { Random } from '../interop/random';
import { scratchFolder } from '../programs/run-cobol';
import { type FuzzTarget, targets } from './fuzz-targets';
import { mutate } from './mutate';

const SEED = Number(process.env.FUZZ_SEED ?? 1);
const RUNS = Number(process.env.FUZZ_RUNS ?? 25);

async function accepts({ read, refusal }: FuzzTarget, text: string, folder: string): Promise<boolean> {
  try {
    return await read(text, folder);
  } catch (error) {
    if (refusal && error instanceof refusal) return false;
    throw new Error(`This input was not handled:\n${text}`, { cause: error });
  }
}

test.each(Object.entries(targets))('%s', { timeout: 5000 * RUNS }, async (_name, target) => {
  const random = new Random(SEED);
  const folder = scratchFolder();
  // What is accepted is changed further, so the texts drift away from the samples.
  const pool = [...target.samples];
  for (let run = 0; run < RUNS; run++) {
    let text = random.pick(pool);
    do text = mutate(text, random, target.vocabulary);
    while (random.oneIn(4));
    if (await accepts(target, text, folder)) pool.push(text);
  }
  expect(await accepts(target, target.samples[0], folder), 'the first sample is accepted').toBe(true);
});
