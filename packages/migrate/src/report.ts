/** The report as text. What needs a person comes last, where a terminal leaves it in sight. */
import type { Finding, MigrationReport, Severity } from './types';

const HEADINGS: Readonly<Record<Severity, string>> = {
  I: 'Converted',
  W: 'To be checked',
  E: 'Left for a person',
};

export function formatReport({ files, findings }: MigrationReport, shown: (path: string) => string): string {
  const format = ({ file, line, code, severity, message }: Finding) =>
    `${shown(file)}:${line}: ${severity} ${code}: ${message}`;
  const having = (severity: string) => findings.filter(finding => finding.severity === severity);
  const options = files.flatMap(file => (file.options ? `${shown(file.path)}: ${file.options}` : []));
  const sections = [
    ['Compile options', options] as const,
    ...Object.entries(HEADINGS).map(([severity, heading]) => [heading, having(severity).map(format)] as const),
  ];
  const summary =
    `${files.filter(file => file.isChanged).length} of ${files.length} file(s) changed: ${having('I').length} converted, ` +
    `${having('W').length} to be checked, ${having('E').length} left for a person.`;
  const texts = sections.flatMap(([heading, lines]) => (lines.length > 0 ? `${heading}:\n${lines.join('\n')}` : []));
  return [...texts, summary].join('\n\n');
}
