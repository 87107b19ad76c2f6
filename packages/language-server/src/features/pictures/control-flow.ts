import { calledName, controlFlow, type Location } from '@cobol-studio/language';
import { tokensAbove } from '../../names/cursor';
import { distinct, type Position, standingPlace } from '../../names/places';
import { programAround } from '../../names/symbol-at';
import type { ControlFlowPicture, FlowEdge } from '../../picture-types';
import type { View } from '../../workspace/view';

export function controlFlowPicture<Place>(
  { analysis }: View,
  position: Position,
  toPlace: (location: Location) => Place,
): ControlFlowPicture<Place> | undefined {
  const lineEnd = tokensAbove(analysis.syntax.tokens, { ...position, line: position.line + 1 });
  const program = programAround(analysis, lineEnd - 1);
  if (!program) return undefined;
  const { paragraphs, entries, reachable, fallingThrough } = controlFlow(program);
  const nodes = paragraphs.map(({ paragraph, calls }) => ({
    name: paragraph.name ?? paragraph.section?.name ?? program.name,
    section: paragraph.section?.name,
    place: toPlace(standingPlace(paragraph.span)),
    isEntry: entries.includes(paragraph),
    isReachable: reachable.has(paragraph),
    calls: [...new Set(calls.flatMap(({ call }) => calledName(call, program) ?? []))],
  }));
  const edges = paragraphs.flatMap(({ paragraph, transfers }) => {
    const from = paragraph.index;
    const own = transfers.map(({ kind, range: { first, last }, span }): FlowEdge<Place> => ({
      kind,
      from,
      to: first.index,
      through: first === last ? undefined : last.index,
      place: toPlace(standingPlace(span)),
    }));
    if (fallingThrough.has(paragraph)) own.push({ kind: 'fall-through', from, to: from + 1 });
    return distinct(own, ({ kind, to, through }) => `${kind} ${to} ${through}`);
  });
  return { program: program.name, nodes, edges };
}
