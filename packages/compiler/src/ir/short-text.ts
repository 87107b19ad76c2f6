/** Text up to this length is moved and compared by code written out for it. Beyond it, a loop is as fast. */
export const LONGEST_WRITTEN_OUT = 96;
