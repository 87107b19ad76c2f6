/** The special registers that belong to a program as a whole. */
import type { BinaryType } from '@cobol-studio/data-types';
import type { Dialect } from '../../dialect';
import type { DataItem } from '../../model';
import type { Context } from '../context';
import { nativeBinary, numericRegister, placeholderItem } from './items';

const DEBUG_FIELDS = ['LINE', 'NAME', 'SUB-1', 'SUB-2', 'SUB-3', 'CONTENTS'].map(field => `DEBUG-${field}`);

/** Lenient, so that DISPLAY shows these digits and no more. */
export function counterType(digits: number, signed: boolean): BinaryType {
  return { ...nativeBinary(digits > 9 ? 8 : 4, digits, signed), range: 'lenient' };
}

export function returnCodeRegister(dialect: Dialect): DataItem {
  return numericRegister('RETURN-CODE', counterType(dialect.returnCodeDigits, true));
}

export function declareRegisters(context: Context): void {
  const { program, scope } = context;
  const declare = (register: DataItem, ...names: string[]) => {
    program.areas.push(register.area);
    for (const name of names) scope.declareRegister(name, register);
  };
  program.sortStatus = numericRegister('SORT-RETURN', counterType(9, true));
  declare(program.returnCode, 'RETURN-CODE', 'PROGRAM-STATUS');
  declare(program.sortStatus, 'SORT-RETURN', 'SORT-STATUS');
  declare(numericRegister('TALLY', { ...counterType(5, false), littleEndian: false, range: 'picture' }), 'TALLY');
  if (context.configuration.debuggingMode) declareDebugItem(context);
}

function declareDebugItem(context: Context): void {
  const debugItem = placeholderItem(context, 'DEBUG-ITEM');
  context.scope.declare(debugItem, false);
  for (const name of DEBUG_FIELDS) context.scope.declare(placeholderItem(context, name), false, debugItem);
}
