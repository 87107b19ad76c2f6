/** Types, values and operations as plain data, which crosses threads unchanged. Descriptions also survive JSON. */

export type BasicKind =
  | 'null'
  | 'void'
  | 'short'
  | 'long'
  | 'long long'
  | 'unsigned short'
  | 'unsigned long'
  | 'unsigned long long'
  | 'float'
  | 'double'
  | 'long double'
  | 'boolean'
  | 'char'
  | 'wchar'
  | 'octet'
  | 'any'
  | 'TypeCode';

interface Named {
  /** The repository id. */
  readonly id: string;
  readonly name: string;
}

export interface Member {
  readonly name: string;
  readonly type: Type;
}

export interface StructType extends Named {
  readonly kind: 'struct' | 'exception';
  readonly members: readonly Member[];
}

/** A value of the discriminator. A 64-bit one is in decimal digits, since JSON has no BigInt. */
export type Label = number | boolean | string;

export interface UnionType extends Named {
  readonly kind: 'union';
  readonly discriminator: Type;
  /** One for each label. The default case has none. */
  readonly cases: readonly (Member & { readonly label?: Label })[];
}

/** A bound of 0 means that there is none. */
export type Type =
  | { readonly kind: BasicKind }
  | { readonly kind: 'string' | 'wstring'; readonly bound: number }
  | { readonly kind: 'fixed'; readonly digits: number; readonly scale: number }
  | { readonly kind: 'sequence'; readonly element: Type; readonly bound: number }
  | { readonly kind: 'array'; readonly element: Type; readonly length: number }
  | (Named & { readonly kind: 'enum'; readonly enumerators: readonly string[] })
  | (Named & { readonly kind: 'alias'; readonly type: Type })
  | (Named & { readonly kind: 'object' })
  | StructType
  | UnionType
  // The enclosing struct or union that has this id.
  | { readonly kind: 'recursive'; readonly id: string };

export interface Tagged {
  readonly tag: number;
  readonly data: Uint8Array;
}

/** Profiles stay encoded, so that a reference is passed on exactly as it came. */
export interface Ior {
  readonly typeId: string;
  readonly profiles: readonly Tagged[];
}

export interface UnionValue {
  readonly discriminator: Value;
  /** Null if the discriminator selects no case. */
  readonly value: Value;
}

export interface AnyValue {
  readonly type: Type;
  readonly value: Value;
}

/** docs/corba.md says which form each type takes. */
export type Value =
  null | boolean | number | bigint | string | Uint8Array | readonly Value[] | UnionValue | AnyValue | Type | Ior;

export interface Parameter extends Member {
  readonly direction: 'in' | 'out' | 'inout';
}

export interface Operation {
  /** As on the wire: an attribute's are `_get_NAME` and `_set_NAME`. */
  readonly name: string;
  readonly parameters: readonly Parameter[];
  readonly result: Type;
  readonly raises: readonly StructType[];
  readonly oneway?: boolean;
  /** Has a `context` clause: a last input holds the names and values, alternately. */
  readonly takesContext?: boolean;
}

export interface Interface {
  readonly id: string;
  /** The ids of all that it inherits from, directly or not. */
  readonly bases: readonly string[];
  /** Inherited ones too. */
  readonly operations: readonly Operation[];
}

export function unaliased(type: Type): Type {
  return type.kind === 'alias' ? unaliased(type.type) : type;
}

export function toLabel(discriminator: Value): Label {
  return typeof discriminator === 'number' || typeof discriminator === 'boolean'
    ? discriminator
    : String(discriminator);
}
