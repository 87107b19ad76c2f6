/** A service that runs on the program's own thread. Like any other, it is linked only into the programs that use it. */
import { serviceText } from './bridge';

/** The bundle has its own copy of all that it imports, so whatever has state must reach it through `host`. */
export function startLocalService<Host, Service>(name: string, host: Host): Service {
  const module = {} as { exports: { start(host: Host): Service } };
  const vm = process.getBuiltinModule('node:vm');
  const load = vm.compileFunction(serviceText(name), ['module', 'require'], { filename: `${name}-service.js` });
  load(module, process.getBuiltinModule);
  return module.exports.start(host);
}
