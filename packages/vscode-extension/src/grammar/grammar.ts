import { fixedMargins, freeMargins, guessedMargins, variableMargins } from './margins';
import { programText } from './program-text';
import type { Rule } from './rule';

/** A whole line that sets the format, in the standard's, NetCOBOL's or Micro Focus's spelling. */
function formatDirective(format: string): string {
  const spellings = [
    String.raw`>>\s*SOURCE(?:\s+FORMAT)?(?:\s+IS)?\s+`,
    String.raw`@OPTIONS\s.*\bSRF\(\s*`,
    String.raw`\$\s*SET\s.*\bSOURCEFORMAT\s*["'(]`,
  ];
  return String.raw`^(?:\w{6})?\s*(?i:(?:${spellings.join('|')})(?:${format})).*$`;
}

function declaredFormat(format: string, margins: Rule[]): Rule {
  return {
    begin: formatDirective(format),
    beginCaptures: { 0: { name: 'meta.preprocessor.cobol' } },
    end: `(?=${formatDirective('FIX|VAR|FREE')})`,
    patterns: programText(margins),
  };
}

export const grammar = {
  name: 'COBOL',
  scopeName: 'source.cobol',
  patterns: [
    declaredFormat('FIX', fixedMargins),
    declaredFormat('VAR', variableMargins),
    declaredFormat('FREE', freeMargins),
    ...programText(guessedMargins),
  ],
};
