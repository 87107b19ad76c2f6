/** What is said about a run-time error: one line, the trail that led there, and what CHECK adds to those. */
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { detailsOf } from '../checks/statement-details';
import { netcobolVariable, programFileName, timeStamp } from '../checks/run-options';
import { RunError } from '../run-error';
import { type SourceLine, sourceLinesOf } from './source-lines';

const CALLERS_SHOWN = 10;
const VALUES_SHOWN = 8;

/** The severity is NetCOBOL's: the run goes on after E, and ends with U. */
export function describeError(error: Error, severity: 'E' | 'U' = 'U'): string {
  const [where, ...callers] = sourceLinesOf(error);
  const lines = [headline(error, where), ...callers.slice(0, CALLERS_SHOWN).map(each => `  from ${placeOf(each)}`)];
  const details = where && detailsOf(where);
  if (details) {
    const { messageNumber, operand } = error instanceof RunError ? error.check : ({} as RunError['check']);
    const named = operand === undefined ? '' : ` OPD=${operand}`;
    if (messageNumber) lines.push(`  ${messageNumber}-${severity} PGM=${where.program} LINE=${where.line}${named}`);
    lines.push(...details.values.slice(0, VALUES_SHOWN).map(value => `  ${value}`));
    if (details.values.length > VALUES_SHOWN) lines.push(`  and ${details.values.length - VALUES_SHOWN} more items`);
  }
  return `${lines.join('\n')}\n`;
}

function headline(error: Error, where: SourceLine | undefined): string {
  const heading = where ? `${where.file}:${where.line}: run-time error in ${where.program}` : 'run-time error';
  return `${heading}: ${causeOf(error)}`;
}

function placeOf({ program, file, line }: SourceLine): string {
  return `${file}:${line} (${program})`;
}

export function causeOf(error: Error): string {
  if (error instanceof RunError) return error.message;
  if (error.message.includes('call stack'))
    return 'PERFORMs and CALLs are nested too deeply; is there a cycle of them?';
  if (error.message.includes('bounds')) return 'a subscript, a length or a pointer leads outside all storage';
  return `a fault in COBOL Studio itself (${error.message})`;
}

/** The long form, where `@CBR_JUSTINTIME_DEBUG` asks for SNAP. Gives a line that says where it is, or nothing. */
export function saveErrorReport(error: Error): string {
  const request = netcobolVariable('CBR_JUSTINTIME_DEBUG') ?? '';
  if (!/\bSNAP\b/i.test(request)) return '';
  const [, quoted, bare] = /\s-r\s+(?:"([^"]+)"|(\S+))/.exec(request) ?? [];
  const name = `${programFileName()}_${process.pid.toString(16).toUpperCase()}_${timeStamp('-')}.LOG`;
  const file = path.resolve(quoted ?? bare ?? '.', name);
  const stack = sourceLinesOf(error);
  const frames = stack.flatMap(frame => {
    const { paragraph, values = [] } = detailsOf(frame) ?? {};
    return [`${placeOf(frame)}${paragraph ? ` in ${paragraph}` : ''}`, ...values.map(value => `  ${value}`)];
  });
  try {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(
      file,
      ['COBOL Studio error report, version 1', headline(error, stack[0]), '', ...frames, ''].join('\n'),
    );
    return `  The whole report is in ${file}\n`;
  } catch (failure) {
    return `  The report could not be written to ${file} (${(failure as NodeJS.ErrnoException).code})\n`;
  }
}
