/** Of one record in CSV, JSON or XML. docs/limits.md states these. */
export const RECORD_CHARACTERS = 2 ** 24;
export const NESTING = 100;

export const TOO_LONG = `it is longer than the limit of ${RECORD_CHARACTERS} characters`;
export const TOO_DEEP = `this is nested more than ${NESTING} deep.`;
