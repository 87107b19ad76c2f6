/** What one source or copybook may hold. docs/limits.md states these. */
export const fileLimits = {
  bytes: 64 * 2 ** 20,
  lines: 1_000_000,
  lineLength: 1_000_000,
};
