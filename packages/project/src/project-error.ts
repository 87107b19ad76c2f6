/** A problem that belongs to no line of source. Its message is for the user as it stands. */
export class ProjectError extends Error {}
