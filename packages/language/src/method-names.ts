/** What the linker and the run call a method. A survey must give the same names as an analysis. */
import type { Side } from './model';

export function accessorName(accessor: 'GET' | 'SET' | undefined, name: string): string {
  return accessor ? `_${accessor}_${name}` : name;
}

export function qualifiedMethodName(className: string, side: Side, name: string): string {
  return side === 'factory' ? `${className}::FACTORY::${name}` : `${className}::${name}`;
}
