/** How the value of an IDL type lies in storage. idl/src/cobol/data-entries.ts describes the same bytes to COBOL. */
import type { NationalEncoding, AlphanumericEncoding } from '@cobol-studio/data-types';
import type { Value } from '@cobol-studio/orb';
import { attachedDebugger, type Decimal, type Program, type ReferenceLayout } from '../../extensions/host';

export interface Layout {
  readonly size: number;
  /** Where it holds objects. */
  readonly references: ReferenceLayout;
  /** Throws a system exception if the bytes are no value of the type. */
  read(address: number): Value;
  write(address: number, value: Value): void;
  /** Gives zeroed storage its blanks and signs. */
  initialize?(address: number): void;
  /** Frees what its pointers lead to. */
  free?(address: number): void;
  /** A method returns such an item as a number, and not as bytes. */
  readonly number?: { read(address: number): Decimal; write(address: number, value: Decimal): void };
}

export interface Encodings {
  readonly encoding: AlphanumericEncoding;
  readonly nationalEncoding: NationalEncoding;
}

export const POINTER_SIZE = 8;

/** Text is in the encodings of the user's program, whatever those of the generated code are. */
export function encodingsOf(program: Program | undefined): Encodings {
  const { encoding = 'utf-8', nationalEncoding = 'utf-16le' } = program?.description ?? {};
  return { encoding, nationalEncoding };
}

/** Writes storage that a program can see. */
export function store(layout: Layout, address: number, value: Value): void {
  attachedDebugger()?.recordOwnWrite(address, layout.size);
  layout.write(address, value);
}
