/** Links the ORB into the programs that name one of its classes or routines, and into no others. */
import { isCorbaName } from '@cobol-studio/language';
import { call, runtimeValue } from '../ir/values';
import type { Builder } from './builder';

export function noteCorbaName({ unit }: Builder, name: string): void {
  if (!isCorbaName(name)) return;
  unit.services.add('corba').add('orb');
  unit.declare('corba', undefined, () => call('loadExtension', 'corba', runtimeValue('extensionHost')));
  // A server finds the program that makes its servant by a repository id.
  if (name === 'CORBA-IMPLEMENTATIONDEF') unit.hasDynamicCalls = true;
}
