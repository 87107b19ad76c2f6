/** Compiles a migrated source in NetCOBOL's dialect, to find what no conversion covers. */
import { analyse, defaultOptions, locate, type SourceFile, type Span } from '@cobol-studio/language';
import { recordsOf } from './convert-source';
import type { Sources } from './sources';
import type { OutputLine } from './text/stored-text';
import type { Finding, Severity } from './types';

/** Other sources define these, and one source alone cannot tell. */
const DEFINED_ELSEWHERE = ['undefined-function', 'undefined-class'];

export function checkResult(
  path: string,
  sizesBefore: ReadonlyMap<string, number>,
  outputs: ReadonlyMap<string, readonly OutputLine[]>,
  sources: Sources,
): Finding[] {
  const fileAt = (each: string): SourceFile => {
    const stored = sources.stored(each);
    const lines = outputs.get(each)?.map(line => line.text) ?? stored.lines;
    return { path: each, text: lines.join('\n'), encoding: stored.encoding };
  };
  const analysis = analyse(fileAt(path), defaultOptions, {
    copybooks: {
      resolve: request => {
        const found = sources.input.locateCopybook(request);
        return found === undefined ? undefined : fileAt(found);
      },
    },
  });

  const findings: Finding[] = [];
  const report = (span: Span, code: string, severity: Severity, message: string) => {
    const { file, line } = locate(span);
    findings.push({
      file,
      line: outputs.get(file)?.[line - 1]?.origin ?? line,
      outputLine: line,
      code,
      severity,
      message,
    });
  };
  for (const { severity, code, message, span } of analysis.diagnostics) {
    if (severity === 'error' && !DEFINED_ELSEWHERE.includes(code)) report(span, 'does-not-compile', 'E', message);
  }
  for (const { construct, span } of analysis.unsupported) {
    report(span, 'does-not-run', 'W', `COBOL Studio reads ${construct}, but cannot run it.`);
  }
  for (const [key, { name, size, span }] of recordsOf(analysis)) {
    const before = sizesBefore.get(key);
    if (span && before && size && before !== size) {
      report(span, 'size-changed', 'W', `${name} had ${before} bytes, and now has ${size}.`);
    }
  }
  return findings;
}
