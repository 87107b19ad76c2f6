/** FJBASE. */
import { Decimal } from '@cobol-studio/data-types';
import { numericResult, setResult } from '../control/arguments';
import { CobolClass, type Side } from './cobol-class';
import { keepResult } from './holders';
import { createInstance, factoryOf, findInstance, type Instance, requireInstance, selfHandle } from './instances';
import { invokeIfPresent } from './invoke';

const BASE_CLASS = 'FJBASE';
let isDefined = false;

function create(factory: Instance): Instance {
  const instance = createInstance(factory.cobolClass, 'object');
  keepResult(instance);
  return instance;
}

/** Both steps may have been overridden. */
function createAndInitialize(factory: Instance): Instance | undefined {
  invokeIfPresent(factory, 'CREATE');
  const instance = findInstance(Number(numericResult(0).toString()));
  if (instance) invokeIfPresent(instance, 'INIT');
  return instance;
}

/** Each unit that has a class or uses one asks for it, so that other programs do not pay for it. */
export function defineBaseClass(): void {
  if (isDefined) return;
  isDefined = true;
  const base = new CobolClass(BASE_CLASS, []);
  const add = (side: Side, selector: string, body?: (self: Instance) => Instance | undefined) => {
    const call = () => {
      setResult(body && Decimal.of(body(requireInstance(selfHandle()))?.handle ?? 0));
      return 0;
    };
    base.addMethod(side, { selector, sizes: [], required: 0, hasResult: body !== undefined }, { call });
  };
  base.addPart('factory', { size: 0, references: [], files: [] });
  base.addPart('object', { size: 0, references: [], files: [] });
  add('factory', 'CREATE', create);
  add('factory', 'NEW', createAndInitialize);
  add('object', 'GETCLASS', self => factoryOf(self.cobolClass));
  add('object', 'INIT');
  add('object', '_FINALIZE');
}
