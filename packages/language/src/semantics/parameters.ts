/** The USING and RETURNING phrases of a program or an ENTRY. */
import type { DataItem, Parameter } from '../model';
import { type CompileOptions, foldsNames } from '../options';
import type * as syntax from '../syntax/tree';
import type { Context } from './context';
import { present } from './draft';
import { resolveAs } from './names';

export function checkHeader(context: Context, header: syntax.ProcedureHeader): void {
  const { program } = context;
  if (header.chaining) {
    const items = present(header.using.map(({ name }) => resolveAs(context, name, 'data-item', 'write')));
    program.parameters = items.map(item => ({ item, byValue: false }));
    context.cannotRun('CHAINING', header.span);
  } else {
    program.parameters = checkParameters(context, header.using);
  }
  program.returning = header.returning && checkRecord(context, header.returning);
  if (program.isFunction && !header.returning) {
    context.error('invalid-function', 'A function needs a RETURNING item.', header.span);
  }
}

export function checkParameters(context: Context, nodes: readonly syntax.Parameter[]): Parameter[] {
  const parameters: Parameter[] = [];
  for (const { name, mode, optional } of nodes) {
    const item = checkRecord(context, name);
    if (!item) continue;
    if (item.section !== 'linkage') {
      context.error('invalid-parameter', `${name.name} must be in the LINKAGE SECTION to be a parameter.`, name.span);
    } else if (parameters.some(earlier => earlier.item.area === item.area)) {
      context.error('invalid-parameter', `${name.name} has the same storage as a parameter before it.`, name.span);
    }
    parameters.push({ item, byValue: mode === 'VALUE', optional });
  }
  return parameters;
}

function checkRecord(context: Context, name: syntax.Name): DataItem | undefined {
  const isRecord = (item: DataItem) => !item.parent && !item.indexOf;
  const item = resolveAs(context, name, 'data-item', 'read', isRecord);
  if (!item || isRecord(item)) return item;
  return context.error('invalid-parameter', `${name.name} must be a level 01 or 77 item.`, name.span);
}

/** The name by which CALL finds a program or an entry. */
export function callableName(options: CompileOptions, written: string, form: 'word' | 'literal' = 'literal'): string {
  return foldsNames(options, form) ? written.toUpperCase() : written;
}
