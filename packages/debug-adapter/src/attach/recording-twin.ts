/** The text that a waiting program runs in place of its own, once it is known to come from the same sources. */
import { readFileSync } from 'node:fs';
import { compile, link } from '@cobol-studio/compiler';
import { codeDigest, type Greeting } from '@cobol-studio/runtime/attach';
import type { BuiltProgram, Bundles } from '../launch/build-program';
import { refuse } from '../refusal';

export function recordingTwin(greeting: Greeting, built: BuiltProgram, bundles: Bundles): string {
  requireSameCode(greeting, built);
  const { mainProgram, runtimePath, run, libraries } = greeting;
  return link(built.units, {
    ...{ mainProgram, run, libraries },
    runtimePath: bundles.debugRuntime,
    runtimeText: readFileSync(bundles.debugRuntime, 'utf8'),
    runtimePathAtRun: runtimePath,
  });
}

/** Equal code means equal statements, data and options, whatever has become of comments, line ends and paths. */
function requireSameCode({ mainProgram, units }: Greeting, { map }: BuiltProgram): void {
  const ours = new Map(map.units.map(({ outermost }) => [outermost.name, outermost]));
  if (map.units[0].outermost.name !== mainProgram) {
    refuse(`The waiting program is ${mainProgram}, but "program" names ${map.units[0].outermost.name}.`);
  }
  for (const { name, digest } of units) {
    const program = ours.get(name) ?? refuse(`The waiting program holds ${name}, which is not among these sources.`);
    if (codeDigest(compile(program, { release: false }).unit.code) === digest) continue;
    refuse(
      `The waiting program's ${name} is not a debug build of these sources, with these options and this release of ` +
        'COBOL Studio. Build it again, without --release.',
    );
  }
  const lacking = [...ours.keys()].find(name => !units.some(unit => unit.name === name));
  if (lacking !== undefined) refuse(`The waiting program was built without ${lacking}, which is among these sources.`);
}
