/** For tests: analyses a program given by its parts, and shows the results as short lines of text. */
import { analyse, type Analysis } from '../../analyse';
import { type DialectName, dialects } from '../../dialect';
import type { DataItem, Program } from '../../model';
import { applyOptionText } from '../../option-text';
import { defaultOptions } from '../../options';
import type { SourceEncoding } from '../../source/decode';
import { spanText } from '../../source/span';
import { printAction } from './print';

export interface Case {
  /** A whole source file, in place of the parts below. */
  readonly source?: string;
  readonly configuration?: string;
  readonly select?: string;
  readonly files?: string;
  /** Begins in the WORKING-STORAGE SECTION, and may go on to later ones. */
  readonly data?: string;
  readonly using?: string;
  readonly code?: string;
  readonly dialect?: DialectName;
  readonly options?: string;
  readonly encoding?: SourceEncoding;
}

export interface Checked {
  readonly analysis: Analysis;
  readonly program: Program;
  /** `error undefined-name: ...`, and then `unsupported: ...`. */
  readonly problems: string[];
  /** The text that each diagnostic points at. */
  readonly places: string[];
  readonly items: ReadonlyMap<string | undefined, DataItem>;
  /** `NAME offset+size` for each named item that the source describes. */
  readonly layout: string[];
  readonly statements: string[];
}

/** The data begins on line 2, so that messages which cite a line are easy to follow. */
function sourceOf({ configuration, select, files, data, using, code }: Case): string {
  return [
    'IDENTIFICATION DIVISION. PROGRAM-ID. Main. ENVIRONMENT DIVISION.',
    configuration ? ` CONFIGURATION SECTION. ${configuration}` : '',
    select ? ` INPUT-OUTPUT SECTION. FILE-CONTROL. ${select}` : '',
    ` DATA DIVISION.${files ? ` FILE SECTION. ${files}` : ''} WORKING-STORAGE SECTION.\n${data ?? ''}\n`,
    `PROCEDURE DIVISION${using ? ` USING ${using}` : ''}.\n${code ?? ''}\n`,
  ].join('');
}

function withParts(item: DataItem): DataItem[] {
  return [item, ...item.children.flatMap(withParts), ...item.renamingItems];
}

export function check(parts: Case): Checked {
  const base = { ...defaultOptions, dialect: dialects[parts.dialect ?? 'netcobol'], sourceFormat: 'FREE' } as const;
  const file = { path: '/project/main.cob', text: parts.source ?? sourceOf(parts), encoding: parts.encoding };
  const { options } = applyOptionText(base, parts.options ?? '');
  const analysis = analyse(file, options, { copybooks: { resolve: () => undefined } });
  const [program] = analysis.programs;
  const items = program.areas.flatMap(area => area.records).flatMap(withParts);
  return {
    analysis,
    program,
    problems: [
      ...analysis.diagnostics.map(({ severity, code, message }) => `${severity} ${code}: ${message}`),
      ...analysis.unsupported.map(({ construct }) => `unsupported: ${construct}`),
    ],
    places: analysis.diagnostics.map(({ span }) => spanText(span)),
    items: new Map(items.map(item => [item.name, item])),
    layout: items.filter(item => item.name && item.span).map(item => `${item.name} ${item.offset}+${item.size}`),
    statements: program.paragraphs.flatMap(paragraph => paragraph.sentences.flat()).map(printAction),
  };
}
