export type * from './editor-types';
export { serveLanguage } from './lsp/server';
export type * from './picture-types';
