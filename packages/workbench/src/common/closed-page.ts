/** A page posts here, with its frontend id after a slash, as it closes or reloads. */
export const closedPagePath = '/cobol-studio/closed-page';
