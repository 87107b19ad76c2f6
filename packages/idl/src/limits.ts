/** docs/limits.md states these. */
export const NESTING = 64;
/** Scanned, or produced by macros, in all files together. */
export const TOKENS = 1_000_000;
export const CHARACTERS = 16_000_000;
/** Members and elements of one type, with all that it holds written out. */
export const TYPE_PARTS = 50_000;
export const LITERAL_CHARACTERS = 65_535;
export const GENERATED_CHARACTERS = 64_000_000;
export const BASES = 256;
export const DIAGNOSTICS = 500;
