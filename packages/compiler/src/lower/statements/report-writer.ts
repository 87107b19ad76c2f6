/** INITIATE, GENERATE, TERMINATE and SUPPRESS. */
import type { Generate, Program, Report, ReportingProcedure } from '@cobol-studio/language';
import { binary, invoke, member, method, runtimeValue, type Variable, variable } from '../../ir/values';
import type { Builder } from '../builder';
import { fileObject, operateOnFile } from './file-status';
import { performRange } from './perform';

interface OfReport {
  readonly report: Report;
}

export function reportObject(code: Builder, report: Report): Variable {
  return variable(`report${code.unit.programs.flatMap(program => program.reports).indexOf(report)}`);
}

export function resetReports(code: Builder): void {
  for (const report of code.program.reports) code.evaluate(method(reportObject(code, report), 'reset'));
}

/**
 * The report calls back into compiled code. Statements start that through these routines, so that the passes see a
 * call that may change any item.
 */
export function reportRoutine(code: Builder, report: Report, purpose: 'initiate' | 'proceed'): Variable {
  return variable(`${reportObject(code, report).name}_${purpose}`);
}

export function lowerInitiate(code: Builder, { report }: OfReport): void {
  code.evaluate(invoke(reportRoutine(code, report, 'initiate')));
}

export function lowerGenerate(code: Builder, { report, detail }: Generate): void {
  code.evaluate(method(reportObject(code, report), 'generate', detail && report.groups.indexOf(detail)));
  serveRequests(code, report);
}

export function lowerTerminate(code: Builder, { report }: OfReport): void {
  code.evaluate(method(reportObject(code, report), 'terminate'));
  serveRequests(code, report);
}

export function lowerSuppress(code: Builder, { report }: OfReport): void {
  code.evaluate(method(reportObject(code, report), 'suppress'));
}

/** The report hands back whatever may run a declarative: each write, and each group before it is presented. */
function serveRequests(code: Builder, report: Report): void {
  const object = reportObject(code, report);
  code.loop(loop => {
    const step = code.pin(invoke(reportRoutine(code, report, 'proceed')));
    code.leaveIf(binary(step, '===', runtimeValue('REPORT_DONE')), loop);
    code.when(binary(step, '===', runtimeValue('REPORT_WRITE')), () => {
      const operands = ['length', 'before', 'lines'].map(name => member(member(object, 'request'), name));
      operateOnFile(code, report.file, method(fileObject(code, report.file), 'writeAdvancing', ...operands));
    });
    report.groups.forEach((group, index) => {
      const procedure = visibleProcedures(code.program, false).find(candidate => candidate.group === group);
      if (!procedure) return;
      const { paragraphs } = procedure.section;
      const range = { first: paragraphs[0], last: paragraphs[paragraphs.length - 1] };
      code.when(binary(step, '===', index), () => performRange(code, range));
    });
  });
}

/** In order of precedence: the program's own, then the GLOBAL ones of each program around it. */
function visibleProcedures(program: Program | undefined, globalOnly: boolean): ReportingProcedure[] {
  if (!program) return [];
  const own = program.reportingProcedures.filter(procedure => procedure.global || !globalOnly);
  return [...own, ...visibleProcedures(program.container, true)];
}
