import { type EdgeLabel, Graph as Dagre, type GraphLabel, layout, type NodeLabel, type Point } from '@dagrejs/dagre';
import type { Graph } from './graph';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Nodes and edges are in the graph's order. Points are centres. */
export interface GraphLayout extends Size {
  readonly nodes: readonly (Size & Point)[];
  readonly edges: readonly { readonly path: string; readonly label: Point }[];
}

const nameHeight = 30;
const noteHeight = 15;
const padding = 24;

/** From left to right, since names are long and a program performs many paragraphs side by side. */
export function layOut({ nodes, edges }: Graph, widthOf: (text: string, role: 'name' | 'note') => number): GraphLayout {
  const graph = new Dagre<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true });
  graph.setGraph({ rankdir: 'LR', nodesep: 14, ranksep: 56, edgesep: 12, marginx: 20, marginy: 20 });
  nodes.forEach(({ name, notes }, index) => {
    const width = Math.max(widthOf(name, 'name'), ...notes.map(note => widthOf(note, 'note'))) + padding;
    graph.setNode(String(index), { width, height: nameHeight + notes.length * noteHeight });
  });
  edges.forEach(({ from, to, label }, index) => {
    const size = label ? { width: widthOf(label, 'note'), height: noteHeight } : {};
    graph.setEdge(String(from), String(to), { ...size, labelpos: 'c' }, String(index));
  });
  layout(graph);

  const { width = 0, height = 0 } = nodes.length > 0 ? graph.graph() : {};
  return {
    width,
    height,
    nodes: nodes.map((_, index) => {
      const { x = 0, y = 0, ...size } = graph.node(String(index));
      return { x, y, width: size.width, height: size.height };
    }),
    edges: edges.map(({ from, to }, index) => {
      const { points = [], x = 0, y = 0 } = graph.edge(String(from), String(to), String(index));
      return { path: smoothPath(points), label: { x, y } };
    }),
  };
}

function smoothPath(points: readonly Point[]): string {
  const segments = points.map(({ x, y }, index) => {
    const next = points.at(index + 1);
    if (index === 0 || !next) return `${index === 0 ? 'M' : 'L'}${x},${y}`;
    return `Q${x},${y} ${(x + next.x) / 2},${(y + next.y) / 2}`;
  });
  return segments.join(' ');
}
