/** ACCEPT and DISPLAY on the screen. Every rule is in `service/`; compiled code stores the results itself. */
import { netcobolVariable } from '../checks/run-options';
import { readStandardLine, shareConsoleWith, sleep, STDOUT, writeToStream } from '../console/streams';
import { attachedDebugger } from '../debug/probe';
import { programFolder } from '../environment/run-environment';
import { startExtension } from '../extensions/load';
import { fail } from '../run-error';
import type { ScreenHost, ScreenService } from './messages';

let service: ScreenService | undefined;

export function screen(): ScreenService {
  if (service) return service;
  const agent = attachedDebugger();
  service = startExtension<ScreenHost, ScreenService>('screen', {
    write(text) {
      const bytes = Buffer.from(text);
      writeToStream(STDOUT, bytes, bytes.length);
    },
    readLine: readStandardLine,
    readInput: agent && (buffer => agent.readInput(buffer)),
    sleep,
    variable: netcobolVariable,
    folders: [process.cwd(), programFolder()],
    fail,
  });
  shareConsoleWith(service);
  return service;
}
