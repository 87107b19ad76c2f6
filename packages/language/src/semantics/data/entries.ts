/** From a flat list of entries to records: the hierarchy, the names, and the storage that each record lies in. */
import type { NationalEncoding } from '@cobol-studio/data-types';
import type { ConditionName, DataItem, DataSection, StorageArea } from '../../model';
import { tokenSpan } from '../../source/span';
import type * as syntax from '../../syntax/tree';
import { clauseOf, clausesOf, reportRepeatedClauses } from '../clauses';
import type { Context } from '../context';
import type { Draft } from '../draft';
import { integerLiteral } from '../expressions/literals';
import { declareUnique } from '../names';
import { type RecordEntries, splitIntoRecords } from '../reuse/record-entries';
import type { RecordMemo } from '../reuse/record-memo';
import type { Constant, Declared, TypeName } from '../symbols';
import { nameOf, placeOf } from '../wording';
import type { Described } from './described';
import { INDEX_TYPE, newArea, newItem, ownLifetime, standaloneItem } from './items';
import { borrowsDescription, findOriginal, rememberDescription, signAround, withClausesOf } from './types';

export type { Described };

/** Types within types multiply, so a few lines could ask for more items than memory holds. */
const MAX_COPIED_ITEMS = 200_000;
/** As deep as level numbers can go. */
const MAX_DEPTH = 49;

/** Where a list of entries stands. */
export interface Placement {
  readonly section: DataSection;
  readonly lifetime: StorageArea['lifetime'];
  /** For the records of a file, which all lie in its area. */
  readonly area?: Draft<StorageArea>;
  readonly owner?: Declared;
  readonly global?: boolean;
  readonly isConstant?: boolean;
  /** Nothing outside a record's entries, such as a file's description, adds to it. */
  readonly isSelfContained?: boolean;
  /** For the entries of a TYPEDEF, which declare no names and take no storage. */
  readonly type?: TypeName;
  readonly fileEncoding?: NationalEncoding;
}

export class RecordBuilder {
  readonly records: Described[] = [];
  readonly constants: Constant[] = [];
  /** The last record and the groups in it that a further entry could join, outermost first. */
  private open: Described[] = [];
  /** What a level 88 entry would belong to. */
  private latest?: Described;
  private readonly siblingNames = new Map<Described | undefined, Map<string, Described>>();
  /** The symbols of the last record, where that may be remembered. */
  private declared?: [symbol: Declared, isGlobal: boolean][];

  constructor(
    private readonly context: Context,
    private readonly placement: Placement,
    entries: readonly syntax.Entry[],
  ) {
    const memo = placement.isSelfContained ? context.recordMemo : undefined;
    if (memo) for (const record of splitIntoRecords(entries)) this.addOrRecall(record, memo);
    else for (const entry of entries) this.add(entry);
  }

  private addOrRecall({ entries, hasOwnStorage }: RecordEntries, memo: RecordMemo): void {
    const { context, placement } = this;
    const recalled = hasOwnStorage && memo.recall(context, placement, entries);
    if (recalled) {
      this.records.push(recalled);
      if (recalled.entry.name) this.rememberName(recalled.entry.name, recalled, undefined);
      return;
    }
    const build = () => {
      const symbols = (this.declared = []);
      for (const entry of entries) this.add(entry);
      return { record: this.records[this.records.length - 1], symbols };
    };
    if (hasOwnStorage) memo.watchBuilding(context, placement, entries, build);
    else build();
  }

  private add(entry: syntax.Entry): void {
    if (entry.kind === 'exec') return this.addExecBlock(entry);
    if (entry.kind === 'constant-entry') return this.addConstant(entry);
    reportRepeatedClauses(this.context.findings, entry.clauses);
    for (const clause of clausesOf(entry.clauses, 'unsupported')) {
      this.context.cannotRun(clause.construct, clause.span);
      // The rest of its entry was not read.
      this.context.lacksDeclarations = true;
    }
    if (entry.level === 88) this.addCondition(entry);
    else if (entry.level === 66) this.addRenaming(entry);
    else this.addItem(entry);
  }

  private addExecBlock(block: syntax.ExecBlock): void {
    if (block.language.name !== 'SQL') this.context.cannotRun(`EXEC ${block.language.name}`, block.span);
    this.context.execBlocks.push(block);
  }

  private addConstant({ name, value, global }: syntax.ConstantEntry): void {
    const constant: Constant = { kind: 'constant', name: name.name, span: name.span, definition: value };
    if (declareUnique(this.context, constant, name, global)) this.constants.push(constant);
  }

  private addCondition(entry: syntax.DataEntry, latest = this.latest): void {
    const { context } = this;
    if (!latest) return context.errorOfOmission('invalid-level', 'Level 88 must follow a data item.', entry.span);
    if (!entry.name)
      return entry.damaged ? undefined : context.error('invalid-level', 'Level 88 needs a name.', entry.span);
    const { name, span } = entry.name;
    const condition: Draft<ConditionName> = { kind: 'condition-name', name, span, variable: latest.item, values: [] };
    latest.item.conditionNames.push(condition);
    latest.conditions.push({ condition, entry });
    this.declare(condition, latest.item.global);
  }

  private addRenaming(entry: syntax.DataEntry): void {
    const record = this.open.at(0);
    if (!record) return this.context.errorOfOmission('invalid-level', 'Level 66 must follow a record.', entry.span);
    const renaming = this.describe(entry, record.item.area, record);
    record.item.renamingItems.push(renaming.item);
    record.renamings.push(renaming);
  }

  private addItem(written: syntax.DataEntry): void {
    const { context } = this;
    const parent = this.findParent(written);
    if (parent && borrowsDescription(parent.entry)) {
      const message = `${nameOf(parent.item)} takes its description from elsewhere, so it cannot have subordinate entries.`;
      context.error('invalid-type', message, tokenSpan(written.span.first));
    }
    const borrows = borrowsDescription(written);
    const original = borrows ? findOriginal(context, written, this.open) : undefined;
    let entry = written;
    if (original) entry = withClausesOf(context, written, original);
    else if (borrows) {
      entry = { ...written, damaged: true };
      context.lacksDeclarations = true;
    }
    const siblings = parent?.children ?? this.records;
    const redefined = this.findRedefined(entry, siblings.at(-1), parent);
    const area = parent?.item.area ?? this.placement.area ?? redefined?.item.area ?? this.areaFor(entry);
    const described = this.describe(entry, area, parent);
    described.item.redefines = redefined?.item;
    (parent?.item.children ?? area.records).push(described.item);
    siblings.push(described);
    this.open.push(described);
    this.declareIndexes(described);
    this.checkRecordClauses(described);
    const { type } = this.placement;
    if (original) {
      described.item.declaredType = original.item.declaredType;
      described.outerSign = original.outerSign ?? signAround(original);
      if (!written.clauses.some(({ kind }) => kind === 'occurs' || kind === 'value')) described.home = original.home;
      this.copyParts(original, described, this.open.length);
      this.latest = described;
    }
    if (type && !parent) {
      const isStrong = type.isStrong || described.item.declaredType?.isStrong === true;
      described.item.declaredType = { name: type.name, isStrong };
    }
  }

  /** Gives an item the conditions and the subordinate items of another. */
  private copyParts(original: Described, copy: Described, depth: number): void {
    for (const { entry } of original.conditions) this.addCondition(entry, copy);
    const copies = new Map<DataItem | undefined, DataItem>();
    for (const part of original.children) {
      if (++this.context.copiedItems > MAX_COPIED_ITEMS || depth >= MAX_DEPTH) {
        const excess = depth >= MAX_DEPTH ? `${MAX_DEPTH} levels` : `${MAX_COPIED_ITEMS} items`;
        const message = `TYPE and SAME AS make more than ${excess} here.`;
        if (!this.context.lacksDeclarations) this.context.error('limit-exceeded', message, copy.entry.span);
        this.context.lacksDeclarations = true;
        return;
      }
      const level = Math.min(49, Math.max(part.entry.level, (copy.item.level % 77 || 1) + 1));
      const child = this.describe({ ...part.entry, level }, copy.item.area, copy);
      Object.assign(child, { home: part.home, outerSign: part.outerSign });
      const { redefines, declaredType } = part.item;
      Object.assign(child.item, { redefines: copies.get(redefines), declaredType, sharesEntry: true });
      copies.set(part.item, child.item);
      copy.item.children.push(child.item);
      copy.children.push(child);
      this.declareIndexes(child);
      this.copyParts(part, child, depth + 1);
    }
    for (const { entry } of copy.item.parent ? [] : original.renamings) this.addRenaming(entry);
  }

  private declare(symbol: Declared, isGlobal: boolean, owner?: Declared): void {
    if (!this.placement.type) this.context.scope.declare(symbol, isGlobal, owner);
    this.declared?.push([symbol, isGlobal]);
  }

  /** Closes the groups that the entry ends. */
  private findParent(entry: syntax.DataEntry): Described | undefined {
    const { context } = this;
    const isRecord = entry.level === 1 || entry.level === 77;
    const span = tokenSpan(entry.span.first);
    const previous = this.open.findLast(({ item }) => item.level === entry.level);
    const closesSome = this.open.some(({ item }) => item.level > entry.level);
    this.open = isRecord ? [] : this.open.filter(({ item }) => item.level < entry.level);
    const parent = this.open.at(-1);
    if (isRecord || previous) return parent;
    if (!parent) {
      context.errorOfOmission(
        'invalid-level',
        `Level ${entry.span.first.image} must lie within a level 01 record.`,
        span,
      );
    } else if (closesSome) {
      const message = `Level ${entry.span.first.image} matches none of the levels before it in ${nameOf(parent.item)}.`;
      context.warning('invalid-level', message, span);
    }
    return parent;
  }

  private findRedefined(entry: syntax.DataEntry, previous?: Described, parent?: Described): Described | undefined {
    const name = clauseOf(entry.clauses, 'redefines')?.name;
    if (!name) return undefined;
    const named = this.siblingNames.get(parent)?.get(name.name) ?? (name.name === 'FILLER' ? previous : undefined);
    const original = ({ item }: Described) => item.redefines ?? item;
    if (named) this.context.findings.use(named.item, name.span);
    // Records have no order in storage, so any earlier one will do.
    if (named && previous && (!parent || original(named) === original(previous))) {
      return (parent?.children ?? this.records).findLast(({ item }) => item === original(named));
    }
    const advice = previous ? `, which is ${nameOf(original(previous))}` : ', and there is none';
    const message = `REDEFINES must name the item just before this one at the same level${advice}.`;
    return this.context.errorOfOmission('invalid-redefines', message, name.span);
  }

  private areaFor(entry: syntax.DataEntry): Draft<StorageArea> {
    const { lifetime } = this.placement;
    const external = clauseOf(entry.clauses, 'external');
    const area = external
      ? newArea('external', external.externalName ?? entry.name?.name)
      : newArea(
          clauseOf(entry.clauses, 'based') ? 'pointed' : lifetime === 'static' ? ownLifetime(this.context) : lifetime,
        );
    if (this.placement.isConstant) area.isConstant = true;
    this.context.program.areas.push(area);
    return area;
  }

  private describe(entry: syntax.DataEntry, area: Draft<StorageArea>, parent: Described | undefined): Described {
    const { context, placement } = this;
    const item = newItem(entry.level, placement.section, area);
    item.name = entry.name?.name;
    item.span = entry.name?.span ?? tokenSpan(entry.span.first);
    item.parent = parent?.item;
    item.global = parent?.item.global ?? (placement.global === true || clauseOf(entry.clauses, 'global') !== undefined);
    if (placement.type) item.sharesEntry = true;
    this.declare(item, item.global, parent ? undefined : placement.owner);

    const { fileEncoding } = placement;
    const described: Described = {
      item,
      entry,
      children: [],
      renamings: [],
      conditions: [],
      indexes: [],
      fileEncoding,
      home: context,
    };
    rememberDescription(described);
    if (entry.name) this.rememberName(entry.name, described, parent);
    const property = clauseOf(entry.clauses, 'property');
    if (property && !placement.type) context.properties.push({ item, name: entry.name, clause: property });
    this.latest = described;
    return described;
  }

  /** Two items that no qualifier tells apart are an error only where the name is used. */
  private rememberName(name: syntax.Name, described: Described, parent: Described | undefined): void {
    const names = this.siblingNames.get(parent) ?? new Map<string, Described>();
    const earlier = names.get(name.name)?.item.span;
    if (earlier) {
      this.context.warning('duplicate-name', `${name.name} is already defined (${placeOf(earlier)}).`, name.span);
    }
    this.siblingNames.set(parent, names.set(name.name, described));
  }

  private declareIndexes({ item, entry, indexes }: Described): void {
    for (const { name, span } of clauseOf(entry.clauses, 'occurs')?.indexes ?? []) {
      const area = newArea(item.area.lifetime === 'local' ? 'local' : ownLifetime(this.context));
      const { section } = item;
      const index = standaloneItem(
        { name, span, section, type: INDEX_TYPE, size: INDEX_TYPE.size, usage: 'index' },
        area,
      );
      index.indexOf = item;
      index.global = item.global;
      index.value = integerLiteral(1);
      indexes.push(index);
      if (!this.placement.type) this.context.program.areas.push(area);
      this.declare(index, index.global);
    }
  }

  private checkRecordClauses({ item, entry }: Described): void {
    for (const { kind, span } of entry.clauses) {
      if (kind !== 'external' && kind !== 'global' && kind !== 'based' && kind !== 'any-length') continue;
      const problem = findRecordClauseProblem(item, kind);
      const clause = kind.toUpperCase().replace('-', ' ');
      if (problem) this.context.error('misplaced-clause', `${clause} ${problem}.`, span);
    }
  }
}

function findRecordClauseProblem(item: DataItem, clause: 'external' | 'global' | 'based' | 'any-length') {
  if (item.parent) return 'is allowed only at level 01 or 77';
  if (clause === 'global') return undefined;
  if (clause === 'any-length') return item.section === 'linkage' ? undefined : 'is allowed only in the LINKAGE SECTION';
  if (item.redefines) return 'cannot be used with REDEFINES';
  if (clause === 'based') return item.section === 'file' ? 'is not allowed in the FILE SECTION' : undefined;
  if (item.section !== 'working-storage') return 'is allowed only in the WORKING-STORAGE SECTION';
  return item.name ? undefined : 'needs an item with a name';
}
