// Names that the VS Code extension's manifest declares.
export const cobolLanguageId = 'cobol';
export const cobolDebugType = 'cobol';
