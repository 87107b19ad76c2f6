import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import type { EdgeKind, Graph, Place } from './graph';
import { layOut } from './graph-layout';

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
  return [...new Set(graph.edges.map(({ kind }) => kind))].map(kind => (
    <span key={kind} className={`cobol-legend cobol-edge-${kind}`}>
      <svg width={24} height={8}>
        <path d="M0,4 H24" className="cobol-edge-line" />
      </svg>
      {edgeNames[kind]}
    </span>
  ));
}

/** Nodes are buttons above a drawing of the edges. Pointing at one, or focusing it, picks out its edges. */
export function GraphView({ graph, zoom, open }: Props): React.ReactNode {
  const layout = React.useMemo(() => layOut(graph, textMeasure()), [graph]);
  const [picked, pick] = React.useState<number>();
  const markerPrefix = React.useId().replace(/\W/g, '');
  const { width, height } = layout;

  const markers = Object.keys(edgeNames).map(kind => (
    <marker
      key={kind}
      id={markerPrefix + kind}
      className={`cobol-edge-${kind}`}
      markerUnits="userSpaceOnUse"
      markerWidth={9}
      markerHeight={8}
      refX={9}
      refY={4}
      orient="auto"
    >
      <path d="M0,0 L9,4 L0,8 Z" fill="currentColor" />
    </marker>
  ));

  const edges = graph.edges.map(({ kind, from, to, label, place }, index) => {
    const { path, label: middle } = layout.edges[index];
    const emphasis = picked === undefined ? '' : picked === from || picked === to ? 'cobol-picked' : 'cobol-dimmed';
    return (
      <g
        key={index}
        className={`cobol-edge cobol-edge-${kind} ${emphasis} ${place ? 'cobol-leads' : ''}`}
        onClick={place && (() => open(place))}
      >
        <title>{`${graph.nodes[from].name} → ${graph.nodes[to].name}: ${edgeNames[kind]}`}</title>
        <path d={path} className="cobol-edge-target" />
        <path d={path} className="cobol-edge-line" markerEnd={`url(#${markerPrefix}${kind})`} />
        {label && <text {...middle}>{label}</text>}
      </g>
    );
  });

  const nodes = graph.nodes.map(({ name, notes, kind, place }, index) => {
    const box = layout.nodes[index];
    return (
      <button
        key={index}
        className={`cobol-node cobol-node-${kind}`}
        style={{ left: box.x - box.width / 2, top: box.y - box.height / 2, width: box.width, height: box.height }}
        aria-disabled={!place}
        onClick={place && (() => open(place))}
        onFocus={() => pick(index)}
        onBlur={() => pick(undefined)}
        onMouseEnter={() => pick(index)}
        onMouseLeave={() => pick(undefined)}
      >
        <b>{name}</b>
        {notes.map((note, rank) => (
          <small key={rank}>{note}</small>
        ))}
      </button>
    );
  });

  return (
    <div className="cobol-graph" style={{ width, height, zoom }}>
      <svg width={width} height={height}>
        <defs>{markers}</defs>
        {edges}
      </svg>
      {nodes}
    </div>
  );
}
