import type { Entry } from './data-division';
import type { Operand } from './expressions';
import type { Name, Node } from './node';
import type { Statement } from './statement';

export interface CommunicationDescription extends Node {
  readonly kind: 'communication-description';
  readonly name: Name;
  readonly direction: 'INPUT' | 'OUTPUT' | 'I-O';
  readonly initial: boolean;
  /** The data items and indexes that the entry declares. */
  readonly fields: readonly CommunicationField[];
  readonly entries: readonly Entry[];
}

export interface CommunicationField {
  /** Given by its clause or its position: `QUEUE`, `MESSAGE DATE`, `TEXT LENGTH`, `STATUS KEY`, `INDEX`... */
  readonly role: string;
  readonly name: Name;
}

/** A statement for a message control system. It is read so that its names resolve; it cannot run. */
export interface CommunicationStatement extends Node {
  readonly kind: 'communication';
  readonly verb: 'ACCEPT MESSAGE COUNT' | 'DISABLE' | 'ENABLE' | 'PURGE' | 'RECEIVE' | 'SEND';
  readonly description: Name;
  readonly operands: readonly Operand[];
  readonly noData?: readonly Statement[];
  readonly withData?: readonly Statement[];
}
