/** The listing of one source. Its options say which parts it has; the messages are always there. */
import { basename } from 'node:path';
import { type Analysis, type CompileOptions, establishedOptions, withNestedPrograms } from '@cobol-studio/language';
import { paginate } from './columns';
import { crossReference } from './cross-reference';
import { dataMap } from './data-map';
import { ListedLines } from './listed-lines';
import { type CompilerMessage, highestSeverityCode, messageText } from './messages';

export interface ListingRequest {
  readonly file: string;
  readonly analysis: Analysis;
  readonly options: CompileOptions;
  readonly messages: readonly CompilerMessage[];
  /** The text of the source or of a copybook. */
  readonly read: (file: string) => string | undefined;
}

const LABEL_WIDTH = 9;
const OPTIONS_IN_A_ROW = 4;

export function makeListing(request: ListingRequest): string {
  const { file, analysis, options, messages, read } = request;
  const lines = new ListedLines(file, analysis.syntax.copies, read, options.listsSequenceNumbers === true);
  const parts: string[][] = [];
  const add = (title: string, body: string[]) => parts.push([`** ${title} **`, '', ...body, '']);

  if (options.listsOptions) add('OPTIONS ESTABLISHED', optionRows(options));
  if (options.listsSource) add('SOURCE PROGRAM', sourceRows(lines, request));
  if (options.listsReferences) add('CROSS REFERENCE', crossReference(analysis, lines));
  for (const program of options.listsDataMap ? withNestedPrograms(analysis.programs) : []) {
    const rows = dataMap(program, lines);
    if (rows.length > 0) add(`DATA MAP OF ${program.name}`, rows);
  }
  const described = messages.map(each => `${basename(each.file)} ${each.line}: ${messageText(each)}`);
  add('DIAGNOSTIC MESSAGE', described.length > 0 ? described : ['None.']);
  if (options.listsOptions) {
    add('STATISTICS', [
      `FILE NAME = ${basename(file)}`,
      `SOURCE NAME = ${analysis.programs.map(program => program.name).join(', ')}`,
      `SOURCE STATEMENTS = ${lines.all.length} RECORDS`,
      `HIGHEST SEVERITY CODE = ${highestSeverityCode(messages)}`,
    ]);
  }
  const body = parts.flat().slice(0, -1);
  return paginate(`COBOL Studio  ${basename(file)}`, body, options.pageLength ?? 0, options.pageWidth ?? 0);
}

function optionRows(options: CompileOptions): string[] {
  const spellings = establishedOptions(options);
  return Array.from({ length: Math.ceil(spellings.length / OPTIONS_IN_A_ROW) }, (_, row) =>
    spellings.slice(row * OPTIONS_IN_A_ROW, (row + 1) * OPTIONS_IN_A_ROW).join('  '),
  );
}

function sourceRows(lines: ListedLines, { options, messages }: ListingRequest): string[] {
  const unshown = new Map<string, CompilerMessage[]>();
  for (const message of messages) {
    const key = `${message.line} ${message.file}`;
    unshown.set(key, [...(unshown.get(key) ?? []), message]);
  }
  return lines.all
    .filter(line => options.listsCopybooks || !line.isCopied)
    .flatMap(({ label, isCopied, text, file, number }) => {
      const own = unshown.get(`${number} ${file}`) ?? [];
      unshown.delete(`${number} ${file}`);
      return [
        `${label.padStart(LABEL_WIDTH)} ${isCopied ? 'C' : ' '} ${expandTabs(text, options.tabWidth)}`.trimEnd(),
        ...own.map(message => `${'*'.repeat(LABEL_WIDTH)}   ${messageText(message)}`),
      ];
    });
}

function expandTabs(text: string, width: number): string {
  return text.split('\t').reduce((line, part) => line + ' '.repeat(width - (line.length % width)) + part);
}
