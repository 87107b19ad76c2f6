/** USE FOR DEBUGGING: which debugging section runs when, and what it finds in DEBUG-ITEM. */
import type { DataItem } from './data';
import type { Condition, Expression, Reference, TextLiteral } from './expressions';
import type { CobolFile } from './files';
import type { Paragraph, Section } from './program';

export interface DebugItem {
  readonly record: DataItem;
  readonly line: DataItem;
  readonly name: DataItem;
  readonly subscripts: readonly DataItem[];
  readonly contents: DataItem;
}

export interface Debugging {
  readonly debugItem: DebugItem;
  /** The debugging sections. Nothing that happens in them is monitored. */
  readonly sections: ReadonlySet<Section>;
  /** What runs before a paragraph. A section is monitored at its first. The contents say how control came. */
  readonly procedures: ReadonlyMap<Paragraph, DebuggingCall>;
}

export interface DebuggingCall {
  readonly section: Section;
  readonly name: TextLiteral;
  /** An item, with its subscripts; the record that a file has read; or a name. Absent for spaces. */
  readonly contents?: Reference | CobolFile | TextLiteral;
}

export interface StatementDebuggingCall extends DebuggingCall {
  /**
   * - `before`: just before the statement writes its record or goes to its target.
   * - `after`: when it has done its own work, before any statement nested in it.
   * - `after-read`: likewise, but not at all if AT END or INVALID KEY is taken.
   * - A part of a PERFORM's VARYING or UNTIL phrase: each time that part has been set or worked out.
   */
  readonly moment: 'before' | 'after' | 'after-read' | Expression | Condition;
}
