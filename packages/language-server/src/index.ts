export { serveLanguage } from './lsp/server';
export type * from './picture-types';
