/** Links an extension of the runtime into the programs that name one of its classes or routines, and into no others. */
import { isCorbaName } from '@cobol-studio/language';
import { call, runtimeValue, type Variable } from '../ir/values';
import type { Builder } from './builder';

const EXTENSIONS: readonly (readonly [RegExp, string])[] = [
  [/^COB_FILE_(CONVERT|LOAD|UNLOAD|SORT|REORGANIZE|COPY|MOVE|DELETE)$/, 'file-utility'],
  [/^COB_DEADLOCK_EXIT$/, 'deadlock'],
  [/^CEE(3ABD|CBLDY|DATE|DATM|DAYS|DYWK|GMTO?|ISEC|LOCT|[QS]CEN|SEC[IS]|UTC)$/, 'language-environment'],
];

/** The extension of the runtime that holds a subroutine. */
export function extensionOfSubroutine(name: string): string | undefined {
  return EXTENSIONS.find(([names]) => names.test(name))?.[1];
}

/** Gives what the extension exports. */
export function useExtension({ unit }: Builder, name: string): Variable {
  unit.services.add(name);
  return unit.declare('extension', name, () => call('loadExtension', name, runtimeValue('extensionHost')));
}

export function noteSuppliedName(code: Builder, name: string): void {
  const extension = isCorbaName(name) ? 'corba' : extensionOfSubroutine(name);
  if (extension) useExtension(code, extension);
  if (extension === 'corba') code.unit.services.add('orb');
  // A server finds the program that makes its servant by a repository id.
  if (name === 'CORBA-IMPLEMENTATIONDEF') code.unit.hasDynamicCalls = true;
}
