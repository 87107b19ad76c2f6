/** Settings as a form holds them while they are typed, and the way to and from the engine's. */
import type { ConversionJob, FileSettings, KeySetting, LayoutSource } from '@cobol-studio/data-tools';
import { nls } from '@theia/core/lib/common/nls';

type Pair = readonly [string, string];

/** Makes a path shorter for the form, or absolute again. */
export type PathChange = (path: string) => string;

export interface FileForm extends Omit<FileSettings, 'recordLength' | 'keys'> {
  readonly recordLength: string;
  /** Such as `CITY+NAME DUPLICATES`. */
  readonly keys: readonly string[];
}

export interface LayoutForm extends Pick<LayoutSource, 'file' | 'dialect'> {
  readonly kind?: 'copybook' | 'program';
  readonly path: string;
  readonly includeFolders: readonly string[];
  readonly options: string;
  /** The names, with commas, and the condition. */
  readonly rules: readonly Pair[];
}

type Switches = 'fillers' | 'allowMissing' | 'ignoreUnknown' | 'onError' | 'existing';

export interface JobForm extends Pick<ConversionJob, Switches> {
  readonly from: FileForm;
  readonly to: FileForm;
  readonly layout: LayoutForm;
  readonly outputLayout: LayoutForm;
  readonly mapping: readonly Pair[];
  readonly where: string;
  /** Such as `AMOUNT DESC`. */
  readonly sortBy: readonly string[];
}

const filled = (texts: readonly string[]) => texts.map(text => text.trim()).filter(Boolean);
const unlessEmpty = <Entry>(list: readonly Entry[]) => (list.length > 0 ? list : undefined);

export function fileForm(file: FileSettings, change: PathChange): FileForm {
  return {
    ...file,
    path: file.path && change(file.path),
    codeTable: file.codeTable && change(file.codeTable),
    recordLength: String(file.recordLength ?? ''),
    keys: (file.keys ?? []).map(({ parts, duplicates }) => parts.join('+') + (duplicates ? ' DUPLICATES' : '')),
  };
}

function keyOf(text: string): KeySetting {
  const names = text.replace(/\s+(WITH\s+)?DUPLICATES$/i, '');
  return { parts: filled(names.split('+')), ...(names !== text && { duplicates: true }) };
}

/** Throws an error for the user. */
export function fileSettings(form: FileForm, change: PathChange): FileSettings {
  const length = form.recordLength.normalize('NFKC').trim();
  if (!/^([1-9]\d{0,8})?$/.test(length)) {
    throw new Error(nls.localize('cobol-studio/data/badLength', 'A record length is a number of bytes, from 1 up.'));
  }
  return {
    ...form,
    path: form.path && change(form.path),
    codeTable: form.codeTable ? change(form.codeTable) : undefined,
    recordLength: length ? Number(length) : undefined,
    keys: unlessEmpty(filled(form.keys).map(keyOf)),
  };
}

export function layoutForm(source: LayoutSource | undefined, change: PathChange): LayoutForm {
  const { copybook, program, file, dialect, includeFolders = [], options = '', rules = [] } = source ?? {};
  const path = program ?? copybook;
  return {
    kind: source && (program === undefined ? 'copybook' : 'program'),
    path: path ? change(path) : '',
    file,
    dialect,
    options,
    includeFolders: includeFolders.map(change),
    rules: rules.map(({ use, when = '' }) => [use.join(', '), when]),
  };
}

/** Throws an error for the user. */
export function layoutSource(form: LayoutForm, change: PathChange): LayoutSource | undefined {
  if (!form.kind || !form.path) return undefined;
  const rules = form.rules
    .map(([names, when]) => ({ use: filled(names.split(/[,、，]/)), when: when.trim() || undefined }))
    .filter(({ use, when }) => use.length > 0 || when);
  if (rules.some(({ use }) => use.length === 0)) {
    throw new Error(nls.localize('cobol-studio/data/namelessRule', 'Each layout rule must name a record or an item.'));
  }
  return {
    ...(form.kind === 'program' ? { program: change(form.path), file: form.file } : { copybook: change(form.path) }),
    dialect: form.dialect,
    options: form.options.trim() || undefined,
    includeFolders: unlessEmpty(filled(form.includeFolders).map(change)),
    rules: unlessEmpty(rules),
  };
}

export function jobForm(job: ConversionJob, change: PathChange): JobForm {
  return {
    ...job,
    from: fileForm(job.from, change),
    to: fileForm(job.to, change),
    layout: layoutForm(job.layout, change),
    outputLayout: layoutForm(job.outputLayout, change),
    mapping: Object.entries(job.mapping ?? {}),
    where: job.where ?? '',
    sortBy: (job.sortBy ?? []).map(({ field, descending }) => (descending ? `${field} DESC` : field)),
  };
}

/** Throws an error for the user. */
export function conversionJob(form: JobForm, change: PathChange): ConversionJob {
  const outputLayout = layoutSource(form.outputLayout, change);
  const mapping = form.mapping.map(filled).filter(pair => outputLayout && pair.length > 0);
  if (mapping.some(pair => pair.length < 2)) {
    throw new Error(nls.localize('cobol-studio/data/halfMapping', 'Each renamed field needs both of its names.'));
  }
  const sortBy = filled(form.sortBy).map(text => ({
    field: text.replace(/\s+(ASC|DESC)(ENDING)?$/i, ''),
    ...(/\sDESC(ENDING)?$/i.test(text) && { descending: true }),
  }));
  return {
    ...form,
    from: fileSettings(form.from, change),
    to: fileSettings(form.to, change),
    layout: layoutSource(form.layout, change),
    outputLayout,
    mapping: mapping.length > 0 ? Object.fromEntries(mapping) : undefined,
    where: form.where.trim() || undefined,
    sortBy: unlessEmpty(sortBy),
  };
}
