// COBOL against omniORB, in both directions and in both mappings.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { buildCobol, echoFolder, runNode, startCobolServer } from './cobol-programs.mjs';
import { canRunOmniOrb, runPeer, runTool, startOmniNames, startPeerServer } from './omniorb.mjs';

const echoes = shown => [
  '15 scalars',
  'café 000000005 000000000',
  '給与',
  shown,
  '000100000 z',
  'f 000000014 [sku     ] 0000000001',
  '-0006 +0000',
  'twig +000000002',
  '0000000001 café +000000000000000077',
  'any sku     +000000042',
  'IDL:omg.org/CORBA/BAD_OPERATION:1.0 000000000',
  'counter +000000042',
  'Refused +000000003 refused',
  'IDL:omg.org/CORBA/NO_PERMISSION:1.0 000000007',
  'IDL:omg.org/CORBA/BAD_PARAM:1.0 000000000',
];

describe.runIf(canRunOmniOrb)('COBOL and omniORB', () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'cobol-corba-'));
  const built = (name, ...flags) =>
    buildCobol(path.join(echoFolder, `${name}.cob`), path.join(folder, `${name}${flags.length}.js`), ...flags);
  const nameclt = (service, ...words) => runTool('nameclt', ['-ORBInitRef', `NameService=${service}`, ...words]);
  let peer;
  let names;
  beforeAll(async () => void ([peer, names] = [await startPeerServer(), await startOmniNames()]));
  afterAll(async () => {
    await Promise.all([peer?.stop(), names?.stop()]);
    rmSync(folder, { recursive: true });
  });

  test('a COBOL client calls the C++ server with every type', async () => {
    const { output } = await runNode([await built('echo-client'), peer.ior]);
    expect(output.split('\n')).toEqual(
      echoes('-123456789012345678901234567.8901 -9223372036854775807 7d66 4e0e 63 61 66 c3 a9'),
    );
  });

  test('the C++ client and a COBOL one call a COBOL server, which is entered in omniNames', async () => {
    const server = await startCobolServer(await built('echo-server', '--release'), {
      COBSTUDIO_NAMING_SERVICE: names.ior,
    });
    onTestFinished(server.stop);
    expect(await nameclt(names.ior, 'list')).toContain('Types::Echo');
    expect(await runPeer('check', server.ior)).toBe('0 failures');
    const { output } = await runNode([await built('echo-client', '--release'), server.ior]);
    expect(output.split('\n')).toEqual(echoes('IDL:omg.org/CORBA/NO_IMPLEMENT:1.0 000000000'));
  });

  test('a client of the procedural mapping finds the C++ server in omniNames', async () => {
    await nameclt(names.ior, 'bind', 'echo', peer.ior);
    const { output } = await runNode([await built('procedural-client')], {
      env: { COBSTUDIO_NAMING_SERVICE: names.ior },
    });
    expect(output.split('\n')).toEqual([
      '000000001 IDL:omg.org/CosNaming/NamingContext/NotFound:1.0 000000000',
      '-12.5 9007199254740993 7d66 4e0e 61 62',
      '000000002 second  0000000002',
      '000000002 IDL:omg.org/CORBA/BAD_PARAM:1.0 000000000',
      '+000000000000000077',
      '000000001 IDL:example.org/Types/Refused:1.0 000000000',
      '+000000042',
      '000000002 IDL:omg.org/CORBA/NO_PERMISSION:1.0 000000007',
      '000000002 IDL:omg.org/CORBA/INV_OBJREF:1.0 000000000',
      expect.stringContaining('given of echo_money needs 16 bytes, but has 4'),
      expect.stringContaining('(PROCEDURAL-CLIENT)'),
    ]);
  });
});
