/** The two graphs in one form, and the part of one that is small enough to draw. */
import type { CallGraphPicture, ControlFlowPicture, FlowEdge } from '@cobol-studio/language-server';
import { nls } from '@theia/core/lib/common/nls';

export type Place = NonNullable<FlowEdge['place']>;
export type EdgeKind = FlowEdge['kind'] | 'call';

export interface GraphNode {
  readonly name: string;
  readonly notes: readonly string[];
  readonly kind: 'entry' | 'plain' | 'faded';
  readonly place?: Place;
}

/** Its ends are indexes of nodes. */
export interface GraphEdge {
  readonly kind: EdgeKind;
  readonly from: number;
  readonly to: number;
  readonly label?: string;
  readonly place?: Place;
}

export interface Graph {
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
}

export function flowGraph({ nodes, edges }: ControlFlowPicture): Graph {
  const unreachable = nls.localize('cobol-studio/pictures/unreachable', 'never reached');
  return {
    nodes: nodes.map(({ name, section, place, isEntry, isReachable, calls }) => ({
      name,
      place,
      kind: isEntry ? 'entry' : isReachable ? 'plain' : 'faded',
      notes: [
        ...(section && section !== name ? [`OF ${section}`] : []),
        ...calls.map(program => `CALL ${program}`),
        ...(isReachable ? [] : [unreachable]),
      ],
    })),
    edges: edges.map(({ through, ...edge }) => ({
      ...edge,
      label: through === undefined ? undefined : `THRU ${nodes[through].name}`,
    })),
  };
}

export function callGraph({ nodes, edges }: CallGraphPicture): Graph {
  const called = new Set(edges.filter(({ from, to }) => from !== to).map(({ to }) => to));
  const absent = nls.localize('cobol-studio/pictures/absent', 'not in the workspace');
  const dynamic = nls.localize('cobol-studio/pictures/dynamic', 'also calls by data item');
  return {
    nodes: nodes.map(({ name, place, hasDynamicCalls }, index) => ({
      name,
      place,
      kind: !place ? 'faded' : called.has(index) ? 'plain' : 'entry',
      notes: [place ? fileName(place.uri) : absent, ...(hasDynamicCalls ? [dynamic] : [])],
    })),
    edges: edges.map(({ from, to, places }) => ({
      kind: 'call',
      from,
      to,
      place: places.at(0),
      label: places.length > 1 ? `×${places.length}` : undefined,
    })),
  };
}

export const fileName = (uri: string) => decodeURIComponent(uri.slice(uri.lastIndexOf('/') + 1));

/** The node in which a line lies, or else the first. */
export function nodeAround({ nodes }: Graph, uri: string, line: number): number {
  const isInFile = ({ place }: GraphNode) => place && decodeURIComponent(place.uri) === decodeURIComponent(uri);
  const above = nodes.findLastIndex(node => isInFile(node) && (node.place?.range.start.line ?? 0) <= line);
  return above >= 0 ? above : Math.max(0, nodes.findIndex(isInFile));
}

/** The nodes that are fewest edges from one, as many as fit a limit on nodes and edges together. */
export function neighbourhood(graph: Graph, centre: number, limit: number): Graph {
  if (graph.nodes.length + graph.edges.length <= limit) return graph;
  const neighbours = graph.nodes.map((): number[] => []);
  for (const { from, to } of graph.edges) {
    neighbours[from].push(to);
    neighbours[to].push(from);
  }
  const chosen = new Set<number>();
  const queue = new Set([centre]);
  let size = 0;
  for (const node of queue) {
    size += 1 + neighbours[node].filter(other => chosen.has(other)).length;
    if (size > limit) break;
    chosen.add(node);
    for (const other of neighbours[node]) queue.add(other);
  }
  const order = [...chosen].sort((one, other) => one - other);
  const indexes = new Map(order.map((node, index) => [node, index]));
  return {
    nodes: order.map(node => graph.nodes[node]),
    edges: graph.edges.flatMap(edge => {
      const [from, to] = [indexes.get(edge.from), indexes.get(edge.to)];
      return from === undefined || to === undefined ? [] : [{ ...edge, from, to }];
    }),
  };
}
