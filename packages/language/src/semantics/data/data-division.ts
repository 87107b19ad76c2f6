/**
 * The DATA DIVISION, in three passes, because an entry may name what is declared after it: first all names, then the
 * layout of each record, then the clauses that need other items to be complete.
 */
import type * as syntax from '../../syntax/tree';
import { clauseOf } from '../clauses';
import type { Context } from '../context';
import { impliedEntries } from '../exec-blocks';
import { valueOfConstant } from '../expressions/constants';
import { declareFiles, type FileEntries } from '../files/file-areas';
import { completeFile } from '../files/file-description';
import { completeReport, type DeclaredReport, declareReport } from '../reports/report-description';
import { linkBasedRecord } from './based';
import { checkScreen } from '../screens/screen-items';
import { checkScreenStatusItems } from '../screens/status-items';
import { declareCommunication } from './communication';
import { checkEncodingClause } from './encodings';
import { type Described, type Placement, RecordBuilder } from './entries';
import { newArea } from './items';
import { layOutRecord } from './layout';
import { checkPrinting } from './printing';
import { layOutRenaming } from './renames';
import { linkTable } from './tables';
import { makeTemplates, takeTypes, type TypeDeclaration } from './types';
import { checkValues } from './values';

const STORAGE: Readonly<Record<syntax.StorageSection['storage'], Placement>> = {
  'WORKING-STORAGE': { section: 'working-storage', lifetime: 'static', isSelfContained: true },
  CONSTANT: { section: 'working-storage', lifetime: 'static', isConstant: true },
  'BASED-STORAGE': { section: 'working-storage', lifetime: 'pointed' },
  'LOCAL-STORAGE': { section: 'local-storage', lifetime: 'local', isSelfContained: true },
  LINKAGE: { section: 'linkage', lifetime: 'pointed', isSelfContained: true },
  SCREEN: { section: 'screen', lifetime: 'static' },
};

export function checkDataDivision(context: Context, node: syntax.Program): void {
  const types: TypeDeclaration[] = [];
  const sections = (node.data?.sections ?? []).map(section => withoutTypes(context, section, types));
  const templates = makeTemplates(types, declaration => describeType(context, declaration));
  const descriptions = sections.flatMap(section => (section.kind === 'file-section' ? section.files : []));
  const files = declareFiles(context, node.environment, descriptions);
  const reports = new Map<DeclaredReport, RecordBuilder>();
  const builders = [
    ...files.map(entries => declareRecordsOfFile(context, entries)),
    ...sections.flatMap(section => declareSection(context, section, reports)),
  ];
  builders.push(new RecordBuilder(context, STORAGE.LINKAGE, impliedEntries(context)));
  const records = builders.flatMap(builder => builder.records);

  layOutAll(context, [...templates.map(template => ({ ...template, renamings: [] })), ...records]);
  for (const template of templates) checkTemplateValues(template);

  for (const constant of builders.flatMap(builder => builder.constants)) valueOfConstant(context, constant);
  for (const record of records) inPass(context, record, () => linkBasedRecord(context, record));
  for (const record of records) inPass(context, record, () => link(context, record));
  for (const entries of files) completeFile(context, entries);
  for (const [report, builder] of reports) completeReport(context, report, builder.records, files);
  checkScreenStatusItems(context);
  for (const record of records) if (record.item.section === 'screen') checkScreen(context, record);
}

function withoutTypes(context: Context, section: syntax.DataSection, types: TypeDeclaration[]): syntax.DataSection {
  const rest = <Holder extends { readonly entries: readonly syntax.Entry[] }>(holder: Holder): Holder => ({
    ...holder,
    entries: takeTypes(context, holder.entries, types),
  });
  if (section.kind === 'file-section') return { ...section, files: section.files.map(rest) };
  return section.kind === 'storage-section' ? rest(section) : section;
}

function describeType(context: Context, { type, entries }: TypeDeclaration): Described {
  const placement: Placement = { section: 'working-storage', lifetime: 'static', area: newArea('static'), type };
  return new RecordBuilder(context, placement, entries).records[0];
}

function checkTemplateValues(described: Described): void {
  checkValues(described.home, described);
  described.children.forEach(checkTemplateValues);
}

function declareRecordsOfFile(context: Context, { file, area, description }: FileEntries): RecordBuilder {
  const fileEncoding = checkEncodingClause(context, clauseOf(description?.clauses ?? [], 'encoding'));
  const placement: Placement = {
    section: 'file',
    fileEncoding,
    lifetime: area.lifetime,
    area,
    owner: file,
    global: file.global,
  };
  const builder = new RecordBuilder(context, placement, description?.entries ?? []);
  file.records = builder.records.map(record => record.item);
  return builder;
}

function declareSection(
  context: Context,
  section: syntax.DataSection,
  reports: Map<DeclaredReport, RecordBuilder>,
): RecordBuilder[] {
  switch (section.kind) {
    case 'file-section':
      return [];
    case 'storage-section':
      return [new RecordBuilder(context, STORAGE[section.storage], section.entries)];
    case 'report-section':
      if (context.program.definition) context.cannotRun('a REPORT SECTION in a class', section.span);
      return section.reports.map(description => {
        const report = declareReport(context, description);
        const builder = new RecordBuilder(context, report.placement, description.entries);
        reports.set(report, builder);
        return builder;
      });
    case 'communication-section':
      for (const { name } of section.descriptions) context.cannotRun('the Communication module', name.span);
      return section.descriptions.map(
        description => new RecordBuilder(context, declareCommunication(context, description), description.entries),
      );
    case 'unsupported':
      context.cannotRun(section.construct, section.span);
      context.lacksDeclarations = true;
      return [];
  }
}

function layOutAll(context: Context, records: readonly Described[]): void {
  const { pendingLayouts } = context;
  for (const record of records) {
    pendingLayouts.set(record.item, () => {
      pendingLayouts.delete(record.item);
      inPass(context, record, () => {
        layOutRecord(record);
        for (const renaming of record.renamings) layOutRenaming(context, renaming);
      });
    });
  }
  for (const layOut of pendingLayouts.values()) layOut();
}

function inPass(context: Context, record: Described, pass: () => void): void {
  if (context.recordMemo) context.recordMemo.continueWith(context, record, pass);
  else pass();
}

function link(context: Context, described: Described): void {
  linkTable(context, described);
  checkPrinting(described.home, described);
  checkValues(described.home, described);
  for (const part of [...described.children, ...described.renamings]) link(context, part);
}
