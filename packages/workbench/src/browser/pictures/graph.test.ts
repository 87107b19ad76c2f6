import { expect, test } from 'vitest';
import { neighbourhood } from './graph';
import { layOut } from './graph-layout';

const graphOf = (names: string, ...edges: number[][]) => ({
  nodes: [...names].map(name => ({ name, notes: [], kind: 'plain' as const })),
  edges: edges.map(([from, to]) => ({ kind: 'perform' as const, from, to })),
});

test('a large graph is cut to what lies nearest, and its edges keep their ends', () => {
  const chain = graphOf('ABCDEF', [0, 1], [1, 2], [2, 3], [3, 4], [4, 5]);
  expect(neighbourhood(chain, 3, 5)).toEqual(graphOf('CDE', [0, 1], [1, 2]));
  expect(neighbourhood(chain, 3, 11)).toBe(chain);
});

test('loops and repeated edges are laid out, from left to right', () => {
  const { nodes, edges, width } = layOut(graphOf('ABC', [0, 1], [0, 1], [1, 1], [1, 2], [2, 1]), () => 50);
  expect(nodes[0].x + nodes[0].width).toBeLessThan(nodes[1].x);
  expect(width).toBeGreaterThan(nodes[2].x);
  expect(new Set(edges.map(({ path }) => path)).size).toBe(5);
  for (const { path } of edges) expect(path).toMatch(/^M[\d., QL-]+$/);
});
