/** The requests beyond the standard protocol. They give plain data, from which a client draws its pictures. */
import type { Location, TextDocumentIdentifier, TextDocumentPositionParams } from 'vscode-languageserver';

/** By method. A result is null where the position has nothing to show. */
export interface PictureRequests {
  /** Of the program around the position. */
  'cobol/controlFlow': { params: TextDocumentPositionParams; result: ControlFlowPicture | null };
  'cobol/callGraph': { params: object; result: CallGraphPicture };
  /** Of the record that holds the item named or declared on the position's line. */
  'cobol/recordLayout': { params: TextDocumentPositionParams; result: FieldPicture | null };
  'cobol/expandedSource': { params: { textDocument: TextDocumentIdentifier }; result: ExpandedLine[] };
}

export interface ControlFlowPicture<Place = Location> {
  readonly program: string;
  /** In the order of the source. */
  readonly nodes: readonly FlowNode<Place>[];
  readonly edges: readonly FlowEdge<Place>[];
}

export interface FlowNode<Place = Location> {
  /** The statements before a first paragraph have the name of their section or program. */
  readonly name: string;
  readonly section?: string;
  readonly place: Place;
  readonly isEntry: boolean;
  readonly isReachable: boolean;
  /** The programs that it calls by a literal name. */
  readonly calls: readonly string[];
}

/** Its ends are indexes of nodes. */
export interface FlowEdge<Place = Location> {
  readonly kind: 'perform' | 'go-to' | 'altered' | 'fall-through';
  readonly from: number;
  readonly to: number;
  /** The last node of a PERFORM of more than one. */
  readonly through?: number;
  /** The first statement that makes it. A fall-through has none. */
  readonly place?: Place;
}

export interface CallGraphPicture<Place = Location> {
  readonly nodes: readonly ProgramNode<Place>[];
  /** Their ends are indexes of nodes, and their places the CALL statements. */
  readonly edges: readonly { readonly from: number; readonly to: number; readonly places: readonly Place[] }[];
}

export interface ProgramNode<Place = Location> {
  readonly name: string;
  /** Absent for a program that is called but is not in the workspace. */
  readonly place?: Place;
  /** It also calls programs whose names are in data items, and which no edge shows. */
  readonly hasDynamicCalls: boolean;
}

export interface FieldPicture<Place = Location> {
  readonly name: string;
  readonly level: number;
  /** From 0, and for the first element of every table around it. */
  readonly offset: number;
  /** Of one occurrence. */
  readonly size: number;
  readonly occurs?: number;
  readonly picture?: string;
  readonly usage: string;
  /** Of a national item. */
  readonly encoding?: string;
  readonly redefines?: string;
  readonly place?: Place;
  /** Those of a record end with its level 66 items. */
  readonly fields: readonly FieldPicture<Place>[];
}

export interface ExpandedLine<Place = Location> {
  readonly text: string;
  /** How many copybooks deep it lies. */
  readonly depth: number;
  readonly place: Place;
}
