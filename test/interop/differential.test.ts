// Generated programs must print the same under GnuCOBOL and in both our builds. SEEDS=7,8,9 tries others.
import { describe, expect, test } from 'vitest';
import { runBuild, runGnuCobol } from '../programs/run-cobol';
import { generators } from './generators';

const seeds = (process.env.SEEDS ?? '1,2').split(',').map(Number);

describe.each(Object.keys(generators))('%s', kind => {
  test.each(seeds)('seed %i', { timeout: 300_000 }, seed => {
    const { source, cases } = generators[kind](seed);
    const wanted = runGnuCobol(source).lines;
    expect(wanted).toHaveLength(cases.length);
    for (const release of [false, true]) {
      const { lines, stderr } = runBuild(source, release, { dialect: 'gnucobol' });
      const differences = cases
        .map((text, index) => ({ text, cobc: wanted[index], ours: lines[index] }))
        .filter(({ cobc, ours }) => cobc !== ours);
      expect({ stderr, differences }, release ? 'release' : 'debug').toEqual({ stderr: '', differences: [] });
    }
  });
});
