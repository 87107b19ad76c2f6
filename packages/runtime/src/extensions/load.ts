/**
 * An extension is a part of the runtime that is bundled apart, as a service is, and so is linked only into the programs
 * that use it. Unlike a service, it runs on the program's own thread.
 */
import { serviceText } from '../bridge/bridge';

const loaded = new Map<string, object>();

/** The bundle has its own copy of all that it imports, but for `host.ts`, which `host` stands for. */
export function loadExtension<Exports extends object>(name: string, host?: object): Exports {
  if (!loaded.has(name)) {
    const module = { exports: {} };
    const vm = process.getBuiltinModule('node:vm');
    const load = vm.compileFunction(serviceText(name), ['module', 'require'], { filename: `${name}-service.js` });
    load(module, (id: string) => process.getBuiltinModule(id) ?? host);
    loaded.set(name, module.exports);
  }
  return loaded.get(name) as Exports;
}

/** For an extension that the runtime itself uses, and that therefore cannot import it: it is given what it needs. */
export function startExtension<Host, Service>(name: string, host: Host): Service {
  return loadExtension<{ start(host: Host): Service }>(name).start(host);
}
