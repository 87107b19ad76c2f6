/** The special registers that belong to a program as a whole. */
import type { BinaryType } from '@cobol-studio/data-types';
import type { Dialect } from '../../dialect';
import type { DataItem, Program } from '../../model';
import type { Context } from '../context';
import { declareDebugItem } from '../debugging/debug-item';
import { nativeBinary, numericRegister, standaloneItem, TEXT_TYPE } from './items';

/** Lenient, so that DISPLAY shows these digits and no more. */
export function counterType(digits: number, signed: boolean): BinaryType {
  return { ...nativeBinary(digits > 9 ? 8 : 4, digits, signed), range: 'lenient' };
}

export function returnCodeRegister(dialect: Dialect, container?: Program): DataItem {
  if (container && dialect.sharesReturnCode) return container.returnCode;
  return numericRegister('RETURN-CODE', counterType(dialect.returnCodeDigits, true));
}

export function declareRegisters(context: Context): void {
  const { program, scope } = context;
  const declare = (register: DataItem, ...names: string[]) => {
    if (register !== program.container?.returnCode) program.areas.push(register.area);
    for (const name of names) scope.declareRegister(name, register);
  };
  program.sortStatus = numericRegister('SORT-RETURN', counterType(9, true));
  program.argumentCount = numericRegister('NUMBER-OF-CALL-PARAMETERS', counterType(9, true));
  declare(program.argumentCount, 'NUMBER-OF-CALL-PARAMETERS');
  declare(program.returnCode, 'RETURN-CODE', 'PROGRAM-STATUS');
  declare(program.sortStatus, 'SORT-RETURN', 'SORT-STATUS');
  declare(numericRegister('TALLY', { ...counterType(5, false), littleEndian: false, range: 'picture' }), 'TALLY');
  const [status, size] = ['CONV-STATUS', 'CONV-SIZE'].map(name => {
    const register = numericRegister(name, counterType(9, true));
    declare(register, name);
    return register;
  });
  context.conversionRegisters = { status, size };
  if (context.dialect.screenConventions === 'gnucobol') {
    const { signZones } = context.dialect;
    const digits = { digits: 4, scale: 0, signed: false, signLeading: false, signSeparate: false, signZones };
    const register = numericRegister('COB-CRT-STATUS', { kind: 'zoned', ...digits });
    register.usage = 'display';
    declare((context.crtStatusRegister = register), 'COB-CRT-STATUS');
  }
  if (context.configuration.debuggingMode) context.debugItem = declareDebugItem(context);
}

/** These tune the sort of other systems. Here they only keep what is moved to them. */
export function declareSortRegisters({ program, scope }: Context): void {
  if (!program.files.some(file => file.isSortFile)) return;
  const sizes = ['SORT-CORE-SIZE', 'SORT-FILE-SIZE', 'SORT-MODE-SIZE'].map(name =>
    numericRegister(name, { ...counterType(8, true), littleEndian: false }),
  );
  for (const register of [
    ...sizes,
    standaloneItem({ name: 'SORT-MESSAGE', type: TEXT_TYPE, size: 8, usage: 'display' }),
  ]) {
    program.areas.push(register.area);
    scope.declareRegister(register.name ?? '', register);
  }
}
