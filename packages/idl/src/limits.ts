/** docs/corba.md states these. */
export const NESTING = 64;
/** Scanned, or produced by macros, in all files together. */
export const TOKENS = 1_000_000;
export const CHARACTERS = 16_000_000;
export const BASES = 256;
export const DIAGNOSTICS = 500;
