import type { Phrases } from '../engine/rule';
import { qualifiedName, reportName } from '../names';
import type { GenerateStatement, ReportControlStatement, SuppressStatement } from '../tree';

export const reportStatements: Phrases<ReportControlStatement | GenerateStatement | SuppressStatement> = {
  INITIATE: $ => ({ kind: 'initiate', reports: $.oneOrMore(reportName) }),
  TERMINATE: $ => ({ kind: 'terminate', reports: $.oneOrMore(reportName) }),
  GENERATE: $ => ({ kind: 'generate', target: $.parse(qualifiedName) }),
  SUPPRESS: $ => $.following('PRINTING?', () => ({ kind: 'suppress' })),
};
