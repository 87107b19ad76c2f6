/** Something that the administrator can put right. The message says what, and how. */
export class TeamError extends Error {}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
