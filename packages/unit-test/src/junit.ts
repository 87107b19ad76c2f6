/** Results in the XML that CI servers read. */
import type { CaseResult } from './events';

const ENTITIES: Readonly<Record<string, string | undefined>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

export function formatJUnit(results: readonly CaseResult[]): string {
  const suites = [...new Set(results.map(result => result.file))].flatMap(file => {
    const own = results.filter(result => result.file === file);
    const opening = `  <testsuite${attributes({ name: own[0].suite, file, ...totalsOf(own) })}>`;
    return [opening, ...own.flatMap(caseLines), '  </testsuite>'];
  });
  const lines = [`<testsuites${attributes(totalsOf(results))}>`, ...suites, '</testsuites>'];
  return `<?xml version="1.0" encoding="UTF-8"?>\n${lines.join('\n')}\n`;
}

function totalsOf(results: readonly CaseResult[]): Record<string, number> {
  return {
    tests: results.length,
    failures: results.filter(({ status }) => status === 'failed').length,
    errors: results.filter(({ status }) => status === 'error').length,
    time: results.reduce((sum, { milliseconds }) => sum + milliseconds, 0) / 1000,
  };
}

function caseLines(result: CaseResult): string[] {
  const {
    name,
    suite,
    file,
    line,
    milliseconds,
    status,
    message = '',
    expected,
    actual,
    stack,
    details,
    output,
  } = result;
  const lines = [`    <testcase${attributes({ name, classname: suite, file, line, time: milliseconds / 1000 })}>`];
  if (status !== 'passed') {
    const element = status === 'failed' ? 'failure' : 'error';
    const comparison = status === 'failed' ? [`expected: ${expected}`, `actual: ${actual}`] : [];
    const text = [...comparison, ...details, ...stack.map(each => `at ${each.file}:${each.line}`)].join('\n');
    lines.push(`      <${element}${attributes({ message })}>${escape(text)}</${element}>`);
  }
  if (output !== '') lines.push(`      <system-out>${escape(output)}</system-out>`);
  return [...lines, '    </testcase>'];
}

function attributes(values: Readonly<Record<string, string | number>>): string {
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${escape(String(value))}"`)
    .join('');
}

/** XML has no way at all to hold most control characters. */
function escape(text: string): string {
  return text.replace(/[&<>"\ufffe\uffff]|[^\P{Cc}\t\n\r]/gu, character => ENTITIES[character] ?? '\ufffd');
}
