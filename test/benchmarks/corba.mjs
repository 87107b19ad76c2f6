// Calls in a row over loopback, each side in its own process, beside omniORB calling omniORB.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { buildCobol, echoFolder, runNode, startCobolServer } from '../interop/corba/cobol-programs.mjs';
import { everyTypeIdl, runPeer, startPeerServer, startServer } from '../interop/corba/omniorb.mjs';
import { median, scratch } from './measure.mjs';

const CALLS = 20_000;
const ours = path.join(scratch, 'ours.mjs');
buildSync({
  stdin: {
    contents: `export * from '@cobol-studio/orb'; export * from './echo';`,
    resolveDir: path.dirname(everyTypeIdl),
  },
  define: { 'import.meta.dirname': JSON.stringify(path.dirname(everyTypeIdl)) },
  outfile: ours,
  bundle: true,
  platform: 'node',
  format: 'esm',
});
const url = pathToFileURL(ours).href;
const { Client, operation, stringToObject } = await import(url);

async function timeOurClient(ior) {
  const client = new Client();
  const { result: echo } = await stringToObject(client, ior);
  const echoLong = operation('echo_long');
  const start = performance.now();
  for (let left = CALLS; left > 0; left--) {
    if ((await client.call(echo, echoLong, [left, 0])).result !== left) throw new Error('A call failed.');
  }
  client.close();
  return (performance.now() - start) / 1000;
}

const timePeerClient = async ior => Number(await runPeer('time', ior, String(CALLS)));
const serving = `import * as o from '${url}'; console.log(o.iorToString(o.activateEcho(await o.Server.listen())));`;
const inCobol = name => buildCobol(path.join(echoFolder, `${name}.cob`), path.join(scratch, `${name}.js`), '--release');
const cobolClient = await inCobol('echo-client');

async function timeCobolClient(ior) {
  const { output } = await runNode([cobolClient, ior, String(CALLS)]);
  if (!(Number(output) > 0)) throw new Error(output);
  return Number(output);
}

const [cobol, peer, own] = [
  await startCobolServer(await inCobol('echo-server')),
  await startPeerServer(),
  await startServer(process.execPath, ['--input-type=module', '-e', serving]),
];
const pairings = [
  ['omniORB to omniORB', () => timePeerClient(peer.ior)],
  ['ours to omniORB', () => timeOurClient(peer.ior)],
  ['omniORB to ours', () => timePeerClient(own.ior)],
  ['ours to ours', () => timeOurClient(own.ior)],
  ['COBOL to omniORB', () => timeCobolClient(peer.ior)],
  ['omniORB to COBOL', () => timePeerClient(cobol.ior)],
  ['COBOL to COBOL', () => timeCobolClient(cobol.ior)],
];
try {
  const seconds = pairings.map(() => []);
  for (let run = 0; run < 3; run++)
    for (const [index, [, time]] of pairings.entries()) seconds[index].push(await time());
  const rates = seconds.map(each => CALLS / median(each));
  pairings.forEach(([name], index) =>
    console.log(
      `${name.padEnd(20)} ${rates[index].toFixed(0).padStart(7)} calls/s   ${(rates[index] / rates[0]).toFixed(2)}x`,
    ),
  );
} finally {
  await Promise.all([peer.stop(), own.stop(), cobol.stop()]);
}
