/** The items that each statement names, for the error report. Nothing here runs until there is an error. */
import { type DataType, isFixedPoint, readFixedPoint } from '@cobol-studio/data-types';
import type { SourceLine } from '../control/source-lines';
import { RunError } from '../run-error';
import { memory } from '../storage';
import type { TextEncoding } from '../text/encoding';
import { showItem } from './shown-values';

export interface ReportedItem {
  readonly name: string;
  readonly type: DataType;
  readonly size: number;
  readonly tables: readonly { readonly stride: number; readonly count: number }[];
}

/** A position in `items`, then for each subscript a number, to which the value of another item may be added. */
export type ReportedOperand = readonly [item: number, ...subscripts: (readonly [number: number, item?: number])[]];

export interface StatementDetails {
  readonly encoding: TextEncoding;
  readonly items: readonly ReportedItem[];
  /** By the statement's number in its unit. */
  readonly statements: readonly (readonly [program: string, line: number, paragraph: string, ...ReportedOperand[]])[];
}

type Addresses = readonly (() => number)[];

const LONGEST_VALUE = 100;
const units: { json: string; addresses: Addresses }[] = [];

/** `addresses` finds the first element of each item. */
export function registerDetails(json: string, addresses: Addresses): void {
  units.push({ json, addresses });
}

/** Undefined for a program that was compiled without them. */
export function detailsOf(where: SourceLine): { paragraph: string; values: string[] } | undefined {
  for (const { json, addresses } of units) {
    const details = JSON.parse(json) as StatementDetails;
    const statement = details.statements.at(where.statement);
    if (statement?.[0] !== where.program || statement[1] !== where.line) continue;
    const [, , paragraph, ...operands] = statement;
    return { paragraph, values: [...new Set(operands.map(operand => describe(operand, details, addresses)))] };
  }
  return undefined;
}

function describe([position, ...written]: ReportedOperand, details: StatementDetails, addresses: Addresses): string {
  const { name, type, size, tables } = details.items[position];
  const valueOf = (item: number) => {
    const { type: own } = details.items[item];
    return isFixedPoint(own) ? Number(readFixedPoint(memory, addresses[item](), own)) : NaN;
  };
  try {
    const subscripts = written.map(([number, item]) => number + (item === undefined ? 0 : valueOf(item)));
    const label = subscripts.length > 0 ? `${name} (${subscripts.join(', ')})` : name;
    if (!subscripts.every((each, level) => each >= 1 && each <= tables[level].count)) return `${label} does not exist`;
    const distance = subscripts.reduce((sum, each, level) => sum + (each - 1) * tables[level].stride, 0);
    const value = showItem(addresses[position]() + distance, size, type, details.encoding);
    return `${label} = ${value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE)}…` : value}`;
  } catch (error) {
    if (error instanceof RunError) return `${name} has no storage`;
    throw error;
  }
}
