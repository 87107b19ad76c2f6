/** Pairs each SELECT with its FD or SD, declares the file, and gives it a record area. */
import type { CobolFile, Organization, StorageArea } from '../../model';
import type * as syntax from '../../syntax/tree';
import { clauseOf, clausesOf } from '../clauses';
import type { Context } from '../context';
import { newArea, ownLifetime } from '../data/items';
import { type Draft, present } from '../draft';
import { declareUnique, resolveAs } from '../names';
import { placeOf } from '../wording';

/** One of the two entries is missing only after an error. */
export interface FileEntries {
  readonly file: Draft<CobolFile>;
  readonly area: Draft<StorageArea>;
  readonly select?: syntax.SelectEntry;
  readonly description?: syntax.FileDescription;
}

const ORGANIZATIONS: Readonly<Record<syntax.Organization, Organization>> = {
  SEQUENTIAL: 'sequential',
  'LINE SEQUENTIAL': 'line-sequential',
  RELATIVE: 'relative',
  INDEXED: 'indexed',
};

const ACCESS_MODES = { SEQUENTIAL: 'sequential', RANDOM: 'random', DYNAMIC: 'dynamic' } as const;

export function declareFiles(
  context: Context,
  environment: syntax.EnvironmentDivision | undefined,
  descriptions: readonly syntax.FileDescription[],
): FileEntries[] {
  const unpaired = descriptionsByName(context, descriptions);
  const sameAreas = clausesOf(environment?.ioControl ?? [], 'same-area');
  const areas = new RecordAreas(sameAreas, ownLifetime(context));
  const files: (FileEntries | undefined)[] = [];
  for (const select of environment?.files ?? []) {
    const { name, span } = select.name;
    const description = unpaired.get(name);
    unpaired.delete(name);
    const entries = declareFile(context, select.name, areas, select, description);
    if (entries && !description) context.errorOfOmission('invalid-file', `${name} has no FD or SD entry.`, span);
    if (description) files.push(entries);
  }
  for (const description of unpaired.values()) {
    const { name, span } = description.name;
    context.errorOfOmission('invalid-file', `${name} has no SELECT entry in FILE-CONTROL.`, span);
    files.push(declareFile(context, description.name, areas, undefined, description));
  }
  for (const name of sameAreas.flatMap(clause => clause.files)) resolveAs(context, name, 'file');
  for (const area of new Set(present(files).map(entries => entries.area))) context.program.areas.push(area);
  return present(files);
}

function descriptionsByName(context: Context, descriptions: readonly syntax.FileDescription[]) {
  const byName = new Map<string, syntax.FileDescription>();
  for (const description of descriptions) {
    const { name, span } = description.name;
    const earlier = byName.get(name);
    if (earlier) {
      context.error('duplicate-name', `${name} is already described (${placeOf(earlier.name.span)}).`, span);
      context.lacksDeclarations = true;
    } else {
      byName.set(name, description);
    }
  }
  return byName;
}

/** Only SAME RECORD AREA shows in a program. The other forms merely save memory. */
class RecordAreas {
  private readonly shared = new Map<syntax.SameAreaClause, Draft<StorageArea>>();

  constructor(
    private readonly clauses: readonly syntax.SameAreaClause[],
    private readonly lifetime: StorageArea['lifetime'],
  ) {}

  areaOf(fileName: string): Draft<StorageArea> {
    const clause = this.clauses.find(
      ({ area, files }) => area === 'RECORD' && files.some(({ name }) => name === fileName),
    );
    if (!clause) return newArea(this.lifetime);
    const area = this.shared.get(clause) ?? newArea(this.lifetime);
    this.shared.set(clause, area);
    return area;
  }
}

function declareFile(
  context: Context,
  name: syntax.Name,
  areas: RecordAreas,
  select: syntax.SelectEntry | undefined,
  description: syntax.FileDescription | undefined,
): FileEntries | undefined {
  const clauses = select?.clauses ?? [];
  const external = clauseOf(description?.clauses ?? [], 'external');
  const area = areas.areaOf(name.name);
  if (external) {
    area.lifetime = 'external';
    area.externalName ??= external.externalName ?? name.name;
  }
  const file: Draft<CobolFile> = {
    kind: 'file',
    name: name.name,
    span: name.span,
    isSortFile: description?.indicator === 'SD',
    organization: ORGANIZATIONS[clauseOf(clauses, 'organization')?.organization ?? 'SEQUENTIAL'],
    access: ACCESS_MODES[clauseOf(clauses, 'access')?.mode ?? 'SEQUENTIAL'],
    assignment: { kind: 'word', name: name.name },
    optional: select?.optional ?? false,
    external: external !== undefined,
    global: clauseOf(description?.clauses ?? [], 'global') !== undefined,
    isPrintFile: false,
    area,
    records: [],
    minimumLength: 0,
    maximumLength: 0,
    keys: [],
    locksMultipleRecords: false,
  };
  if (!declareUnique(context, file, name, file.global)) return undefined;
  if (select && description) context.findings.use(file, description.name.span);
  else context.doubtfulFiles.add(file);
  context.program.files.push(file);
  return { file, area, select, description };
}
