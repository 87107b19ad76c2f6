/** The query parameter of the IDE's link that holds the access token. */
export const accessTokenParameter = 'token';
