// A whole debugging session, with history and one watched item, beside `cobc -x -O2`; and the time that a step takes.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { DebugClient } from '@vscode/debugadapter-testsupport';
import { cobstudio, median, report, scratch, timeCommands } from './measure.mjs';

const STEPS = 100;
const thread = { threadId: 1 };
/** Each changes on every pass, and never meets its condition. */
const watchedItems = { interest: 'TOTAL-CHARGED', calls: 'TOTAL', text: 'LETTERS' };

async function debug(program, item) {
  const start = performance.now();
  const adapter = spawn(process.execPath, [cobstudio, 'dap'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const client = new DebugClient('node', cobstudio, 'cobol');
  client.connect(adapter.stdout, adapter.stdin);
  const untilStopped = async request => (await Promise.all([once(client, 'stopped'), request()]))[0];
  const initialized = once(client, 'initialized');
  await client.initializeRequest();
  const launched = client.launchRequest({ type: 'cobol', program, cwd: scratch, stopOnEntry: true });
  await initialized;
  await untilStopped(() => Promise.all([client.configurationDoneRequest(), launched]));

  const steps = [];
  let frameId;
  while (steps.length < STEPS) {
    const before = performance.now();
    await untilStopped(() => client.stepInRequest(thread));
    frameId = (await client.stackTraceRequest(thread)).body.stackFrames.at(-1).id;
    steps.push(performance.now() - before);
  }
  const { dataId } = (await client.dataBreakpointInfoRequest({ name: item, frameId })).body;
  const { body } = await client.setDataBreakpointsRequest({ breakpoints: [{ dataId, condition: `${item} < 0` }] });
  if (!body.breakpoints[0].verified) throw new Error(`${item} could not be watched`);
  const [[exited]] = await Promise.all([once(client, 'exited'), client.continueRequest(thread)]);
  const seconds = (performance.now() - start) / 1000;
  adapter.kill();
  if (exited.body.exitCode !== 0) throw new Error(`${program} ended with ${exited.body.exitCode}`);
  return { seconds, steps };
}

for (const [name, item] of Object.entries(watchedItems)) {
  const source = path.join(import.meta.dirname, 'workloads', `${name}.cob`);
  const executable = path.join(scratch, `${name}.exe`);
  timeCommands([['cobc', '-x', '-O2', '-o', executable, source]]);
  const { seconds, steps } = await debug(source, item);
  report(`${name} in the debugger`, seconds, timeCommands([[executable]]));
  console.log(`  a step: median ${median(steps).toFixed(1)} ms, slowest ${Math.max(...steps).toFixed(1)} ms`);
}
