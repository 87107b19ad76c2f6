// Sets up, then opens the IDE. Usage: npm start -- [FOLDER] [--port N] [--no-open]
import { homedir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { setUp } from './steps/build.mjs';
import { copyExamples } from './steps/copy-examples.mjs';
import { announce, main, root } from './steps/processes.mjs';

await main(async () => {
  setUp();

  const args = process.argv.slice(2);
  const { positionals } = parseArgs({ args, options: { port: { type: 'string' } }, strict: false });
  if (positionals.length === 0) {
    const copy = path.join(homedir(), 'cobol-studio-examples');
    copyExamples(path.join(root, 'examples'), copy);
    announce(`Opening your copy of the examples, ${copy}`);
    args.unshift(copy);
  }

  // npm runs scripts in the checkout, but a FOLDER is meant from where the user typed it.
  process.chdir(process.env.INIT_CWD ?? root);
  process.argv.splice(2, Infinity, 'ide', ...args);
  await import('../bin/cobstudio.js');
});
