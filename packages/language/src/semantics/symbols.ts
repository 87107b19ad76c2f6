/** Everything that a name in the ENVIRONMENT or DATA DIVISION can stand for. Procedures have a table of their own. */
import type { NationalEncoding } from '@cobol-studio/data-types';
import type { CobolFile, ConditionName, DataItem, Literal, PrintStyles, Report as CheckedReport } from '../model';
import type { Span } from '../source/span';
import type * as syntax from '../syntax/tree';
import type { Draft } from './draft';

interface Named {
  readonly name: string;
  readonly span: Span;
}

/** Level 78, CONSTANT, a symbolic constant or a symbolic character. It is worked out when it is first needed. */
export interface Constant extends Named {
  readonly kind: 'constant';
  /** Gone once it has been evaluated, with or without success. */
  definition?: syntax.Expression;
  isBeingEvaluated?: boolean;
  value?: Literal;
}

/** A TYPEDEF. It has no storage. */
export interface TypeName extends Named {
  readonly kind: 'type';
  readonly isStrong: boolean;
  /** What an item of the type is like. Its parts are in no scope. */
  template?: DataItem;
}

export interface Mnemonic extends Named {
  readonly kind: 'mnemonic';
  readonly systemName: string;
  /** Of a PRINTING MODE. */
  readonly styles?: PrintStyles;
  /** Of a POSITIONING UNIT: how many make an inch. */
  readonly pitch?: number;
}

export interface Switch extends Named {
  readonly kind: 'switch';
  readonly switchNumber: number;
}

export interface SwitchStatus extends Named {
  readonly kind: 'switch-status';
  readonly switchNumber: number;
  readonly on: boolean;
}

export interface Alphabet extends Named {
  readonly kind: 'alphabet';
  /** The bytes at each position, lowest first. ALSO puts several at one. Absent for the native sequence. */
  readonly positions?: readonly (readonly number[])[];
  /** For ENCODING clauses. An alphanumeric alphabet can only name the encoding that the program has anyway. */
  readonly encoding?: NationalEncoding | 'alphanumeric';
}

export interface CharacterClass extends Named {
  readonly kind: 'class';
  readonly members: Uint8Array;
  /** The code points of those of its characters that were written as national literals. */
  readonly nationalMembers: readonly number[];
}

/** A class in REPOSITORY. */
export interface ClassName extends Named {
  readonly kind: 'class-name';
  readonly externalName: string;
}

export interface SplitKey extends Named {
  readonly kind: 'split-key';
  readonly file: CobolFile;
  readonly keyIndex: number;
}

export interface Report extends Named {
  readonly kind: 'report';
  /** Absent after an error. */
  checked?: CheckedReport;
  /** Some of its groups were too wrong to be kept. */
  hasDoubtfulGroups?: boolean;
}

export interface CommunicationDescription extends Named {
  readonly kind: 'communication-description';
}

export type Declared =
  | DataItem
  | ConditionName
  | Draft<CobolFile>
  | Constant
  | TypeName
  | Mnemonic
  | Switch
  | SwitchStatus
  | Alphabet
  | CharacterClass
  | ClassName
  | SplitKey
  | Report
  | CommunicationDescription;

export const KIND_NAMES: Readonly<Record<Declared['kind'], string>> = {
  'data-item': 'a data item',
  'condition-name': 'a condition-name',
  file: 'a file',
  constant: 'a constant',
  type: 'a type',
  mnemonic: 'a mnemonic name',
  switch: 'a switch',
  'switch-status': 'a switch status',
  alphabet: 'an alphabet',
  class: 'a class of characters',
  'class-name': 'a class',
  'split-key': 'a split key',
  report: 'a report',
  'communication-description': 'a communication description',
};
