/** An extension is a part of the runtime that is bundled apart, as a service is, but runs in the program's own thread. */
import { serviceText } from '../bridge/bridge';
import * as host from './host';

const loaded = new Set<string>();

export function loadExtension(name: string): void {
  if (loaded.has(name)) return;
  loaded.add(name);
  const run = process.getBuiltinModule('node:vm').compileFunction(serviceText(name), ['require'], { filename: name });
  (run as (require: (id: string) => unknown) => void)(id => process.getBuiltinModule(id) ?? host);
}
