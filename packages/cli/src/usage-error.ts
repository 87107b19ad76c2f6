/** The command was given wrongly, as opposed to having failed. It exits with status 2. */
export class UsageError extends Error {}
