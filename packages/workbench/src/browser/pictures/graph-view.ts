import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import type { EdgeKind, Graph, Place } from './graph';
import { layOut } from './graph-layout';

const element = React.createElement;

const edgeNames: Record<EdgeKind, string> = {
  perform: 'PERFORM',
  'go-to': 'GO TO',
  altered: 'ALTER',
  'fall-through': nls.localize('cobol-studio/pictures/fallsThrough', 'falls through'),
  call: 'CALL',
};

interface Props {
  readonly graph: Graph;
  readonly zoom: number;
  readonly open: (place: Place) => void;
}

/** The sizes are those of pictures.css. */
function textMeasure(): (text: string, role: 'name' | 'note') => number {
  const context = document.createElement('canvas').getContext('2d');
  const family = getComputedStyle(document.body).getPropertyValue('--theia-ui-font-family');
  return (text, role) => {
    if (!context) return text.length * 13;
    context.font = `${role === 'name' ? '600 13px' : '11px'} ${family}`;
    return Math.ceil(context.measureText(text).width);
  };
}

export function Legend({ graph }: Pick<Props, 'graph'>): React.ReactNode {
  return [...new Set(graph.edges.map(({ kind }) => kind))].map(kind =>
    element(
      'span',
      { key: kind, className: `cobol-legend cobol-edge-${kind}` },
      element('svg', { width: 24, height: 8 }, element('path', { d: 'M0,4 H24', className: 'cobol-edge-line' })),
      edgeNames[kind],
    ),
  );
}

/** Nodes are buttons above a drawing of the edges. Pointing at one, or focusing it, picks out its edges. */
export function GraphView({ graph, zoom, open }: Props): React.ReactNode {
  const layout = React.useMemo(() => layOut(graph, textMeasure()), [graph]);
  const [picked, pick] = React.useState<number>();
  const markerPrefix = React.useId().replace(/\W/g, '');
  const { width, height } = layout;

  const markers = Object.keys(edgeNames).map(kind =>
    element(
      'marker',
      {
        key: kind,
        id: markerPrefix + kind,
        className: `cobol-edge-${kind}`,
        markerUnits: 'userSpaceOnUse',
        markerWidth: 9,
        markerHeight: 8,
        refX: 9,
        refY: 4,
        orient: 'auto',
      },
      element('path', { d: 'M0,0 L9,4 L0,8 Z', fill: 'currentColor' }),
    ),
  );

  const edges = graph.edges.map(({ kind, from, to, label, place }, index) => {
    const { path, label: middle } = layout.edges[index];
    const emphasis = picked === undefined ? '' : picked === from || picked === to ? 'cobol-picked' : 'cobol-dimmed';
    return element(
      'g',
      {
        key: index,
        className: `cobol-edge cobol-edge-${kind} ${emphasis} ${place ? 'cobol-leads' : ''}`,
        onClick: place && (() => open(place)),
      },
      element('title', {}, `${graph.nodes[from].name} → ${graph.nodes[to].name}: ${edgeNames[kind]}`),
      element('path', { d: path, className: 'cobol-edge-target' }),
      element('path', { d: path, className: 'cobol-edge-line', markerEnd: `url(#${markerPrefix}${kind})` }),
      label && element('text', middle, label),
    );
  });

  const nodes = graph.nodes.map(({ name, notes, kind, place }, index) => {
    const box = layout.nodes[index];
    return element(
      'button',
      {
        key: index,
        className: `cobol-node cobol-node-${kind}`,
        style: { left: box.x - box.width / 2, top: box.y - box.height / 2, width: box.width, height: box.height },
        'aria-disabled': !place,
        onClick: place && (() => open(place)),
        onFocus: () => pick(index),
        onBlur: () => pick(undefined),
        onMouseEnter: () => pick(index),
        onMouseLeave: () => pick(undefined),
      },
      element('b', {}, name),
      notes.map((note, rank) => element('small', { key: rank }, note)),
    );
  });

  return element(
    'div',
    { className: 'cobol-graph', style: { width, height, zoom } },
    element('svg', { width, height }, element('defs', {}, markers), edges),
    nodes,
  );
}
