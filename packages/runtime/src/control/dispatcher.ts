/**
 * Runs paragraphs where a plain call will not do: a GO TO that leaves its PERFORM, and everything in a debug build.
 * A paragraph is a function that returns the number of the paragraph to go to, or one of the codes below.
 */
import { EXIT_PROGRAM, FALL_THROUGH, JUMP, UNWIND } from './transfer-codes';

/** The argument is the case to begin at, which only debug builds heed. */
export type ParagraphCode = (entry: number) => number;

/** An unfinished PERFORM, or the body of a called program. */
export interface Frame {
  readonly dispatcher: Dispatcher;
  readonly first: number;
  /** 0 for a program's body. */
  readonly last: number;
  /** Tells one PERFORM statement from another. */
  readonly site: number;
  paragraph: number;
  /** The statement being run. Only debug builds keep it. */
  statement: number;
}

/** Innermost last. */
export const frames: Frame[] = [];

/** Only beyond this depth do we look for PERFORMs that a GO TO has abandoned. */
const DEEP = 255;
const FROM_START = -1;

let unwindTo: Frame | undefined;
let restartsAfterUnwind = false;
let jumpTarget = { paragraph: 0, entry: FROM_START };

/** Says where the paragraph that next returns JUMP goes on. */
export function prepareJump(paragraph: number, entry: number): void {
  jumpTarget = { paragraph, entry };
}

export class Dispatcher {
  constructor(
    private readonly paragraphs: readonly ParagraphCode[],
    private readonly returnsFromAnyActive: boolean,
  ) {}

  runProgram(first: number): void {
    this.run({ dispatcher: this, first, last: 0, site: -1, paragraph: first, statement: -1 }, false);
  }

  /** `isClosed` says that control cannot leave the range but at its end. Anything but 0 must be passed up. */
  perform(first: number, last: number, site: number, isClosed: boolean): number {
    const abandoned =
      frames.length > DEEP ? findPerform(frame => frame.site === site && hasLeftRange(frame)) : undefined;
    if (abandoned) return unwind(abandoned, true);
    const frame = { dispatcher: this, first, last, site, paragraph: first, statement: -1 };
    return this.run(frame, this.returnsFromAnyActive && !isClosed);
  }

  private run(frame: Frame, mayEndOuter: boolean): number {
    frames.push(frame);
    const code = this.dispatch(frame, mayEndOuter);
    frames.pop();
    return code;
  }

  private dispatch(frame: Frame, mayEndOuter: boolean): number {
    let entry = FROM_START;
    for (;;) {
      const code = this.paragraphs[frame.paragraph](entry);
      entry = FROM_START;
      if (code === FALL_THROUGH) {
        if (frame.paragraph === frame.last) return 0;
        const ended = mayEndOuter ? findPerformEndingAt(frame.paragraph) : undefined;
        if (ended) return unwind(ended, false);
        frame.paragraph++;
      } else if (code === JUMP) {
        ({ paragraph: frame.paragraph, entry } = jumpTarget);
      } else if (code === UNWIND && unwindTo === frame) {
        if (!restartsAfterUnwind) return 0;
        frame.paragraph = frame.first;
      } else if (code === UNWIND || code === EXIT_PROGRAM) {
        return code;
      } else {
        frame.paragraph = code;
      }
    }
  }
}

/** Restarting an abandoned PERFORM in its old frame keeps the stack bounded: both return to the same place. */
function unwind(frame: Frame, restarts: boolean): number {
  unwindTo = frame;
  restartsAfterUnwind = restarts;
  return UNWIND;
}

function hasLeftRange(frame: Frame): boolean {
  return frame.paragraph < frame.first || frame.paragraph > frame.last;
}

function findPerformEndingAt(paragraph: number): Frame | undefined {
  return findPerform(frame => frame.last === paragraph);
}

/** Searches the running program's frames, innermost first. */
function findPerform(matches: (frame: Frame) => boolean): Frame | undefined {
  for (let depth = frames.length - 1; depth >= 0 && frames[depth].last !== 0; depth--) {
    if (matches(frames[depth])) return frames[depth];
  }
  return undefined;
}
