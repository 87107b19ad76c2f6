// What an editor needs to recognise, read and lay out a source. The index would bring the whole analyser into the page.
export { columnAt, type ColumnRules, offsetAt } from './source/columns';
export { decodeSource } from './source/decode';
export { COBOL_EXTENSIONS, hasExtension, SOURCE_EXTENSIONS } from './file-extensions';
