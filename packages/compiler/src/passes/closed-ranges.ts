/**
 * Flow analysis for PERFORM. A range is closed when control, once in it, can leave only at its end or by ending the
 * program, and the same holds for all that it performs. Performing a closed range is a plain function call.
 */
import type { Range, Routine } from '../ir/instructions';
import { walkInstructions } from '../ir/walk';

export interface RangeFacts {
  readonly isClosed: boolean;
  readonly hasGoTo: boolean;
  /** Whether it may end the program, so that its caller has to look at what it returns. */
  readonly mayExit: boolean;
}

interface ParagraphFlow {
  readonly targets: number[];
  readonly performs: Range[];
  exits: boolean;
}

interface RangeNode {
  isClosed: boolean;
  hasGoTo: boolean;
  mayExit: boolean;
  readonly performers: Set<RangeNode>;
}

/** A closed range is written out as a call for each paragraph. Beyond this many in all, the dispatcher runs the rest. */
const MAX_WRITTEN_CALLS = 200_000;

export function rangeKey({ first, last }: Range): string {
  return `${first}_${last}`;
}

/** `bodies` are the ranges that programs run; one may go to any paragraph of its program, back to `floor`. */
export function analyseRanges(
  paragraphs: readonly Routine[],
  bodies: readonly (Range & { readonly floor: number })[],
): (range: Range) => RangeFacts {
  const flows = paragraphs.map(flowOf);
  const nodes = new Map<string, RangeNode>();
  const nodeOf = (range: Range): RangeNode => {
    const node = nodes.get(rangeKey(range)) ?? {
      isClosed: true,
      hasGoTo: false,
      mayExit: false,
      performers: new Set(),
    };
    nodes.set(rangeKey(range), node);
    return node;
  };
  const performed = new Map(flows.flatMap(flow => flow.performs).map(range => [rangeKey(range), range]));
  let writtenCalls = 0;
  for (const range of [...bodies, ...performed.values()]) {
    const node = nodeOf(range);
    const floor = 'floor' in range ? Number(range.floor) : range.first;
    writtenCalls += Math.max(range.last - floor, 0);
    node.isClosed = range.first <= range.last && writtenCalls <= MAX_WRITTEN_CALLS;
    for (const { targets, performs, exits } of flows.slice(floor, range.last + 1)) {
      node.hasGoTo ||= targets.length > 0;
      node.mayExit ||= exits;
      node.isClosed &&= targets.every(target => target >= floor && target <= range.last);
      for (const inner of performs) nodeOf(inner).performers.add(node);
    }
  }
  spreadToPerformers([...nodes.values()]);
  return nodeOf;
}

function flowOf(paragraph: Routine): ParagraphFlow {
  const flow: ParagraphFlow = { targets: [], performs: [], exits: false };
  walkInstructions(paragraph.body, instruction => {
    if (instruction.kind === 'go-to') flow.targets.push(...instruction.targets);
    else if (instruction.kind === 'perform') flow.performs.push(instruction.range);
    else if (instruction.kind === 'exit-program') flow.exits = true;
  });
  return flow;
}

function spreadToPerformers(pending: RangeNode[]): void {
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (const performer of node.performers) {
      const changes = (performer.isClosed && !node.isClosed) || (!performer.mayExit && node.mayExit);
      if (!changes) continue;
      performer.isClosed &&= node.isClosed;
      performer.mayExit ||= node.mayExit;
      pending.push(performer);
    }
  }
}
