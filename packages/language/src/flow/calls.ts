/** Both ends of a CALL: the name that it asks for, and what a program offers under a name. */
import { type DataType, decodeText, type NationalEncoding } from '@cobol-studio/data-types';
import { type Call, firstNationalEncoding, type Parameter, type Program } from '../model';
import { strongTypeOf } from '../semantics/expressions/categories';
import { callableName } from '../semantics/parameters';
import type { Span } from '../source/span';

/** Plain data, so that it can be kept when the analysis that it came from is let go. */
export interface Callee {
  readonly name: string;
  readonly parameters: readonly CalleeParameter[];
}

export interface CalleeParameter {
  readonly name: string;
  readonly picture?: string;
  readonly type: DataType;
  /** Absent where the argument decides it. */
  readonly size?: number;
  /** That of its first national item. */
  readonly national?: NationalEncoding;
  readonly strongType?: string;
  readonly byValue: boolean;
  readonly optional: boolean;
}

/** Undefined when the name is in a data item. */
export function calledName({ program: name }: Call, caller: Program): string | undefined {
  if (name.kind !== 'text') return undefined;
  return callableName(
    caller.options,
    decodeText(name.bytes, 0, name.bytes.length, name.national || caller.encoding).trim(),
  );
}

/** The program itself, then each of its ENTRY statements. */
export function entryPoints(program: Program): { callee: Callee; span: Span }[] {
  const entries = program.paragraphs.flatMap(({ sentences }) => {
    const first = sentences.at(0)?.at(0);
    return first?.kind === 'entry' ? first : [];
  });
  return [program, ...entries].map(({ name, parameters, span }) => ({
    callee: { name, parameters: parameters.map(describeParameter) },
    span,
  }));
}

function describeParameter({ item, byValue, optional = false }: Parameter): CalleeParameter {
  const { name = 'FILLER', picture, type } = item;
  const size = item.anyLength || item.variableTable ? undefined : item.size;
  return {
    name,
    picture,
    type,
    size,
    national: firstNationalEncoding(item),
    strongType: strongTypeOf(item),
    byValue,
    optional,
  };
}
