/** An interface as the CORBA wizards ask for it. Names and values are written as in IDL. */

/** A basic type such as `unsigned long`, `string` or `fixed`, or the name of one of the interface's own types. */
export interface CorbaType {
  readonly type: string;
  /** The characters of a string, which is unbounded without them, or the digits of a `fixed`. */
  readonly length?: number;
  /** Of a `fixed`. */
  readonly scale?: number;
  /** Makes it a sequence of at most so many; 0 is one without a bound. Not for a parameter or a result. */
  readonly repetitions?: number;
}

export interface CorbaItem extends CorbaType {
  readonly name: string;
}

export interface CorbaMethod {
  readonly name: string;
  /** None by default. */
  readonly returns?: CorbaType;
  readonly parameters?: readonly (CorbaItem & { readonly direction: 'in' | 'out' | 'inout' })[];
  /** The names of exceptions. */
  readonly raises?: readonly string[];
  readonly oneway?: boolean;
}

export interface CorbaRecord {
  readonly name: string;
  readonly members: readonly CorbaItem[];
}

/** One module with one interface. */
export interface CorbaDefinition {
  /** SAMPLE by default. */
  readonly module?: string;
  /** By default, made from the name of the project or the file. */
  readonly interfaceName?: string;
  /** A `value` is such as `12`, `"text"`, `'A'` or `TRUE`. */
  readonly constants?: readonly { readonly name: string; readonly type: string; readonly value: string }[];
  readonly types?: readonly CorbaItem[];
  readonly structures?: readonly CorbaRecord[];
  /** A method may also raise CDException, which has the string CDExceptionMsg and the long CDExceptionCode. */
  readonly exceptions?: readonly CorbaRecord[];
  readonly methods?: readonly CorbaMethod[];
}
