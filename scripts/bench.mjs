// Sets up, then runs the benchmarks. Usage: npm run bench -- [NAME...]
import { setUp } from './steps/build.mjs';
import { announce, main, runNode, StepFailure } from './steps/processes.mjs';
import { gnuCobol, omniOrb, requireSystemPackages } from './steps/system-packages.mjs';

const benchmarks = [
  'programs',
  'large-source',
  'scale',
  'debugger',
  'build-service',
  'ide-start',
  'data-convert',
  'corba',
  'team',
];

await main(() => {
  const names = process.argv.length > 2 ? process.argv.slice(2) : benchmarks;
  const unknown = names.find(name => !benchmarks.includes(name));
  if (unknown) throw new StepFailure(`There is no benchmark "${unknown}". Choose from: ${benchmarks.join(', ')}.`);
  requireSystemPackages([gnuCobol, ...(names.includes('corba') ? [omniOrb] : [])]);
  setUp();
  for (const name of names) {
    announce(`Benchmark: ${name}`);
    runNode(`test/benchmarks/${name}.mjs`, [], { stdio: ['ignore', 'inherit', 'inherit'] });
  }
});
