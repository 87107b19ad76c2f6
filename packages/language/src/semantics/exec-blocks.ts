/** What EXEC blocks mean to the names of a program. */
import { hostNames } from '../embedded/host-names';
import { suppliedCopybook } from '../embedded/supplied-copybooks';
import { defaultOptions } from '../options';
import { parseSource } from '../syntax/parse-source';
import type * as syntax from '../syntax/tree';
import type { Context } from './context';
import { resolve } from './names';

/** What a translator adds to the LINKAGE SECTION, unless the program declares `unless` itself. */
const IMPLIED_RECORDS = [
  { language: 'CICS', copybook: 'DFHEIBLK', unless: 'EIBCALEN' },
  { language: 'CICS', copybook: 'DFHCOMMAREA', unless: 'DFHCOMMAREA' },
  { language: 'DLI', copybook: 'DLZDIB', unless: 'DIBSTAT' },
];

const parsedRecords = new Map<string, readonly syntax.Entry[]>();

export function impliedEntries({ surroundings, scope }: Context): syntax.Entry[] {
  return IMPLIED_RECORDS.filter(
    ({ language, unless }) => surroundings.execLanguages.has(language) && scope.find(unless).length === 0,
  ).flatMap(({ copybook }) => entriesOf(copybook));
}

function entriesOf(copybook: string): readonly syntax.Entry[] {
  let entries = parsedRecords.get(copybook);
  if (!entries) {
    const { path = '', text: record = '' } = suppliedCopybook(copybook) ?? {};
    const text = `IDENTIFICATION DIVISION. PROGRAM-ID. HOST. DATA DIVISION. LINKAGE SECTION. ${record}`;
    const options = { ...defaultOptions, sourceFormat: 'FREE' } as const;
    const [unit] = parseSource({ path, text }, options, { resolve: () => undefined }).tree.units;
    const section = unit.kind === 'program' ? unit.data?.sections[0] : undefined;
    entries = section?.kind === 'storage-section' ? section.entries : [];
    parsedRecords.set(copybook, entries);
  }
  return entries;
}

export function resolveHostNames(context: Context, block: syntax.ExecBlock): void {
  for (const { name, role } of hostNames(block)) {
    if (role === 'procedure') context.procedures.resolve(context, name);
    else resolve(context, name, role, ({ kind }) => kind === 'data-item' || kind === 'constant');
  }
}
