/** What a compiled paragraph returns, other than the number of the paragraph to go to. Those begin at 1. */
export const FALL_THROUGH = 0;
export const EXIT_PROGRAM = -1;
/** Control is on its way out to an enclosing PERFORM. */
export const UNWIND = -2;
/** The debugger has chosen another statement. */
export const JUMP = -3;
