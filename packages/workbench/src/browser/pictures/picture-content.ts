/** Asks the language server for what a picture is to show. */
import type { FieldPicture } from '@cobol-studio/language-server';
import { nls } from '@theia/core/lib/common';
import type { LanguageServer } from '../editor/language-server';
import { callGraph, flowGraph, type Graph, neighbourhood, nodeAround, type Place } from './graph';

export type PictureKind = 'controlFlow' | 'callGraph' | 'recordLayout';

export interface Subject {
  readonly uri: string;
  readonly position: Place['range']['start'];
}

export type Content = { readonly heading: string } & (
  { readonly graph: Graph; readonly leftOut: number } | { readonly record: FieldPicture } | { readonly message: string }
);

/** Nodes and edges together. A larger graph takes too long to lay out, and could not be read. */
const largestGraph = 600;

export async function fetchContent(server: LanguageServer, kind: PictureKind, subject?: Subject): Promise<Content> {
  const { uri = '', position = { line: 0, character: 0 } } = subject ?? {};
  const params = { textDocument: { uri }, position };
  const nothing = (message: string) => ({ heading: '', message });
  const drawn = (heading: string, whole: Graph): Content => {
    const graph = neighbourhood(whole, nodeAround(whole, uri, position.line), largestGraph);
    return { heading, graph, leftOut: whole.nodes.length - graph.nodes.length };
  };

  if (kind === 'recordLayout') {
    const record = await server.request('cobol/recordLayout', params);
    if (!record) return nothing(nls.localize('cobol-studio/pictures/noRecord', 'There is no data item on that line.'));
    const heading = nls.localize('cobol-studio/pictures/recordSize', '{0}: {1} bytes', record.name, record.size);
    return { heading, record };
  }
  if (kind === 'controlFlow') {
    const flow = await server.request('cobol/controlFlow', params);
    if (flow?.nodes.length) return drawn(flow.program, flowGraph(flow));
    return nothing(nls.localize('cobol-studio/pictures/noProcedures', 'There is no PROCEDURE DIVISION to draw.'));
  }
  const calls = await server.request('cobol/callGraph', {});
  if (calls.nodes.length > 0) return drawn(nls.localizeByDefault('Workspace'), callGraph(calls));
  return nothing(nls.localize('cobol-studio/pictures/noPrograms', 'There are no programs in the workspace.'));
}
