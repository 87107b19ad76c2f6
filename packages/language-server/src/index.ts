export { serveLanguage } from './lsp/server';
