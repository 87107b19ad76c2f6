/** A copybook that no program copies is analysed inside a stand-in, chosen by how the copybook begins. */
import {
  type Analysis,
  analyse,
  type CopybookRequest,
  type Diagnostic,
  type SourceFile,
  type Token,
} from '@cobol-studio/language';
import type { SourceFolder } from '@cobol-studio/project';

export const STAND_IN = '<stand-in>';

const WORKING_STORAGE = ['DATA DIVISION.', 'WORKING-STORAGE SECTION.'];

export function analyseLoneCopybook(copybook: SourceFile, folder: SourceFolder): Analysis {
  const resolve = (request: CopybookRequest) => (request.from === STAND_IN ? copybook : folder.resolve(request));
  const analyseAfter = (headers: readonly string[]) => {
    const lines = ['IDENTIFICATION DIVISION.', 'PROGRAM-ID. STAND-IN.', ...headers, 'COPY BOOK.'];
    const text = lines.map(line => `       ${line}`).join('\n');
    return analyse({ path: STAND_IN, text }, folder.options, { copybooks: { resolve } });
  };
  const asData = analyseAfter(WORKING_STORAGE);
  const [first, second] = copiedTokens(asData);
  const headers = first ? headersBefore(first, second) : WORKING_STORAGE;
  return headers === WORKING_STORAGE ? asData : analyseAfter(headers);
}

function headersBefore(first: Token, second: Token | undefined): readonly string[] {
  if (first.kind === 'number' && first.text.length <= 2) {
    const level = Number(first.text);
    if (level === 88) return [...WORKING_STORAGE, '01 PIC X(160).'];
    return level > 1 && level < 50 ? [...WORKING_STORAGE, '01 FILLER.'] : WORKING_STORAGE;
  }
  if (second?.text === 'DIVISION') return [];
  if (first.text === 'FD' || first.text === 'SD') return ['DATA DIVISION.', 'FILE SECTION.'];
  if (first.text === 'SELECT') return ['ENVIRONMENT DIVISION.', 'INPUT-OUTPUT SECTION.', 'FILE-CONTROL.'];
  if (/^(FILE|WORKING-STORAGE|LOCAL-STORAGE|LINKAGE)$/.test(first.text)) return ['DATA DIVISION.'];
  return ['PROCEDURE DIVISION.'];
}

/**
 * What is wrong whoever copies it. Its names may be declared elsewhere, and it may be part of an entry or wait for
 * REPLACING, so only whole data entries without tags are held to the grammar.
 */
export function certainDiagnostics(analysis: Analysis): readonly Diagnostic[] {
  const tokens = copiedTokens(analysis);
  const isPlainData =
    /^\d\d?$/.test(tokens[0]?.text ?? '') &&
    tokens.at(-1)?.kind === 'period' &&
    tokens.every(token => token.kind !== 'symbol');
  return analysis.syntax.diagnostics.filter(
    ({ code, span }) => isPlainData || code === 'missing-copybook' || span.first.problem?.code === code,
  );
}

function copiedTokens(analysis: Analysis): Token[] {
  return analysis.syntax.tokens.filter(token => token.line.path !== STAND_IN);
}
