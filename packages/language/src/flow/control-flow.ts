/** The control-flow graph of a program, whose nodes are its paragraphs. */
import type { Paragraph, Program } from '../model';
import { walkActions } from '../model/walk-actions';
import { type ParagraphFlow, paragraphFlow } from './paragraph-flow';

export interface ControlFlow {
  /** In the order of the program's paragraphs. */
  readonly paragraphs: readonly ParagraphFlow[];
  /** The first paragraph after the declaratives, and each that begins with ENTRY. */
  readonly entries: readonly Paragraph[];
  readonly reachable: ReadonlySet<Paragraph>;
  /** Those from which control can run on into the next. One that is only ever the end of a PERFORM is not among them. */
  readonly fallingThrough: ReadonlySet<Paragraph>;
}

/** `otherEntries` are paragraphs that something outside the model jumps to, such as a handler in an EXEC block. */
export function controlFlow(program: Program, otherEntries: readonly Paragraph[] = []): ControlFlow {
  const paragraphs = program.paragraphs.map(paragraph => paragraphFlow(paragraph, program));
  walkActions(program, (action, { span }) => {
    if (action.kind !== 'alter') return;
    const range = { first: action.target, last: action.target };
    paragraphs[action.paragraph.index].transfers.push({ kind: 'altered', range, span, isLive: true });
  });
  const first = program.paragraphs.find(({ section }) => !section?.isDeclarative);
  const entries = program.paragraphs.filter(each => each === first || each.sentences[0]?.[0]?.kind === 'entry');

  const search = new Search(paragraphs);
  for (const entry of [...entries, ...otherEntries]) search.add(entry, undefined);
  for (const { paragraphs: own, isDeclarative } of program.sections) if (isDeclarative) search.add(own[0], own.at(-1));
  search.run();
  return { paragraphs, entries, reachable: search.reachable, fallingThrough: search.fallingThrough };
}

/** Visits each paragraph once for each PERFORM exit under which it can run. */
class Search {
  readonly reachable = new Set<Paragraph>();
  readonly fallingThrough = new Set<Paragraph>();
  private readonly exitsSeen = new Map<Paragraph, Set<Paragraph | undefined>>();
  private readonly pending: { paragraph: Paragraph; exit: Paragraph | undefined }[] = [];

  constructor(private readonly flows: readonly ParagraphFlow[]) {}

  add(paragraph: Paragraph, exit: Paragraph | undefined): void {
    const seen = this.exitsSeen.get(paragraph) ?? new Set();
    // Outside any PERFORM, control goes everywhere that it could go inside one.
    if (seen.has(exit) || seen.has(undefined)) return;
    this.exitsSeen.set(paragraph, seen.add(exit));
    this.reachable.add(paragraph);
    this.pending.push({ paragraph, exit });
  }

  run(): void {
    for (let next = this.pending.pop(); next; next = this.pending.pop()) {
      const { paragraph, exit } = next;
      const { transfers, reachesEnd, exitsSection } = this.flows[paragraph.index];
      for (const { kind, range, isLive } of transfers) {
        if (isLive) this.add(range.first, kind === 'perform' ? range.last : exit);
      }
      if (reachesEnd) this.leave(paragraph, exit);
      if (exitsSection) this.leave(paragraph.section?.paragraphs.at(-1) ?? paragraph, exit);
    }
  }

  private leave(paragraph: Paragraph, exit: Paragraph | undefined): void {
    const following = this.flows.at(paragraph.index + 1)?.paragraph;
    if (paragraph === exit || !following) return;
    this.fallingThrough.add(paragraph);
    this.add(following, exit);
  }
}
