/** Classes and objects. A class, its factory, its object and each method are `Program`s, nested in that order. */
import type { DataItem } from './data';
import type { Expression, Reference } from './expressions';
import type { Program, Section } from './program';
import type { Argument } from './statements/call';

/** The two halves of a class: its one factory object, and the objects that the factory makes. */
export type Side = 'factory' | 'object';

/** What an object reference may hold. */
export interface ObjectType {
  /** The class's external name. Absent where any object will do. */
  readonly className?: string;
  readonly side: Side;
  /** No subclass. */
  readonly only?: boolean;
  /** Of the class that SELF has when the method runs, which is `className` or a subclass. */
  readonly followsSelf?: boolean;
}

export interface ClassDefinition {
  readonly kind: 'class';
  readonly className: string;
  /** In the order in which they are searched for a method. */
  readonly parents: readonly string[];
}

export interface SideDefinition {
  readonly kind: Side;
  readonly className: string;
}

export interface MethodDefinition {
  readonly kind: 'method';
  readonly className: string;
  readonly side: Side;
  /** The name that INVOKE uses. Those of a property are `_GET_` and `_SET_` before its name. */
  readonly selector: string;
  /**
   * - `prototype`: its code is in another source.
   * - `separate`: it is that code, and its container belongs to the analysis of the class.
   * - `implied`: a PROPERTY clause stands for it.
   */
  readonly form: 'whole' | 'prototype' | 'separate' | 'implied';
  readonly isOverride: boolean;
  /** The item of an implied method. */
  readonly property?: DataItem;
  /** The special register SELF. */
  readonly self: DataItem;
}

export type Definition = ClassDefinition | SideDefinition | MethodDefinition;

export type Method = Program & { readonly definition: MethodDefinition };

export function isMethod(program: Program): program is Method {
  return program.definition?.kind === 'method';
}

/** USE AFTER EXCEPTION. With no class, it takes every exception object. */
export interface ExceptionProcedure {
  readonly section: Section;
  readonly classNames: readonly string[];
}

/** An object that no data item holds: a class's factory, EXCEPTION-OBJECT, or another seen through AS. */
export type ObjectValue = { readonly kind: 'object'; readonly type: ObjectType } & (
  { readonly origin: 'factory' | 'exception' } | { readonly origin: 'view'; readonly viewed: Expression }
);

/** Which method of which object. */
export interface MethodChoice {
  readonly object: Expression;
  /** An expression is text that holds it. */
  readonly selector: string | Expression;
  /** For SUPER: the class whose method runs, whatever the object's own class is. */
  readonly fromClass?: string;
  /** The arguments have been checked against the method's parameters. Otherwise the run does that. */
  readonly isChecked: boolean;
}

export interface Invoke {
  readonly kind: 'invoke';
  readonly method: MethodChoice;
  readonly arguments: readonly Argument[];
  readonly returning?: Reference;
}

/** RAISE, or the RAISING phrase of the exit that follows. */
export interface Raise {
  readonly kind: 'raise';
  readonly object: Expression;
  readonly inCaller: boolean;
}

export type ObjectAction = Invoke | Raise;
