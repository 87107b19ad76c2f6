/** What the routines of one unit share while they are lowered: constants, scratch storage, sites and numbering. */
import {
  type Paragraph,
  type PerformRange,
  type Program,
  type Section,
  type StorageArea,
  walkActions,
} from '@cobol-studio/language';
import type { Declaration, Range, Site } from '../ir/instructions';
import { call, data, element, MEMORY, type Place, plus, type Value, type Variable, variable } from '../ir/values';
import { programsOf, type StoragePlan } from '../storage-plan';
import { Counters } from './instruments/counters';
import { DetailCollector } from './instruments/statement-details';

/** Where the unit's literals begin. */
export const LITERALS = variable('literals');
/** Where the unit's static areas begin. */
export const STATICS = variable('statics');
export const SLOTS = variable('slots');

/** Work space for conversions. Each use has its own part, so none can disturb another. */
export const SCRATCH_AREA: StorageArea = { lifetime: 'static', size: 0, records: [] };

export class UnitBuilder {
  readonly declarations: Declaration[] = [];
  readonly sites: Site[] = [];
  readonly programs: readonly Program[];
  readonly literalChunks: Uint8Array[] = [];
  /** The programs that are named by literals. */
  readonly calledNames = new Set<string>();
  /** What must be linked in for the runtime's bridges. */
  readonly services = new Set<string>();
  /** Both are absent unless an option asks for them. */
  readonly counters?: Counters;
  readonly details?: DetailCollector;
  hasDynamicCalls = false;
  invokesMethods = false;
  scratchSize = 0;

  private literalsLength = 0;
  private readonly literalOffsets = new Map<string, number>();
  private readonly declared = new Map<string, Map<unknown, Variable>>();
  private readonly paragraphNumbers = new Map<Paragraph, number>();
  /** EXIT SECTION goes to an empty paragraph that we add after the section's last. */
  private readonly sectionEnds = new Map<Paragraph, number>();
  /** The end of USE FOR DEAD-LOCK leads to a paragraph that we add, which ends the run. */
  readonly deadlockEnds = new Map<Program, number>();
  private readonly bodies = new Map<Program, Range>();

  constructor(
    outermost: Program,
    readonly storage: StoragePlan,
  ) {
    this.programs = programsOf(outermost);
    const { check, trace, count, profile, coverage } = outermost.options;
    if (trace || count || profile || coverage) this.counters = new Counters(outermost);
    if (check || coverage) this.details = new DetailCollector();
    let next = 1;
    for (const program of this.programs) {
      const first = next;
      let hasSectionExits = false;
      walkActions(program, action => (hasSectionExits ||= action.kind === 'exit' && action.from === 'section'));
      for (const paragraph of program.paragraphs) {
        this.paragraphNumbers.set(paragraph, next++);
        if (paragraph.section?.paragraphs.at(-1) === paragraph && hasSectionExits)
          this.sectionEnds.set(paragraph, next++);
        if (program.deadlockProcedure?.paragraphs.at(-1) === paragraph) this.deadlockEnds.set(program, next++);
      }
      this.bodies.set(program, { first, last: next++ });
    }
  }

  numberOf(paragraph: Paragraph): number {
    return required(this.paragraphNumbers.get(paragraph), 'paragraph');
  }

  sectionEnd(section: Section): number {
    return this.endOf(section.paragraphs[section.paragraphs.length - 1]);
  }

  private endOf(paragraph: Paragraph): number {
    return this.sectionEnds.get(paragraph) ?? this.numberOf(paragraph);
  }

  rangeOf({ first, last }: PerformRange): Range {
    return { first: this.numberOf(first), last: this.endOf(last) };
  }

  /** All of a program's paragraphs. The last is one that we add, which ends the program. */
  bodyOf(program: Program): Range {
    return required(this.bodies.get(program), 'program');
  }

  programVariable(program: Program): Variable {
    return variable(`program${this.programs.indexOf(program)}`);
  }

  /** The slot that holds the address of an area that is not static. */
  slotOf(area: StorageArea, distance = 0): Value {
    const home = this.storage.homes.get(area);
    return element(SLOTS, required(home?.kind === 'slot' ? home.slot : undefined, 'slot') + distance);
  }

  /** The address of a constant with these bytes. */
  literal(bytes: Uint8Array): Value {
    return plus(LITERALS, this.literalOffset(bytes));
  }

  private literalOffset(bytes: Uint8Array): number {
    const key = Buffer.from(bytes).toString('latin1');
    const known = this.literalOffsets.get(key);
    if (known !== undefined) return known;
    const offset = this.literalsLength;
    this.literalOffsets.set(key, offset);
    this.literalChunks.push(bytes);
    this.literalsLength += bytes.length;
    return offset;
  }

  scratch(size: number): Place {
    const offset = this.scratchSize;
    this.scratchSize += size;
    return { area: SCRATCH_AREA, offset, size };
  }

  /** One declaration for each prefix and key: a constant, or without `create` a variable. */
  declare(prefix: string, key: unknown, create?: () => Value): Variable {
    const family = this.declared.get(prefix) ?? new Map<unknown, Variable>();
    this.declared.set(prefix, family);
    const known = family.get(key);
    if (known) return known;
    const value = create?.();
    const name = variable(`${prefix}${family.size}`);
    family.set(key, name);
    this.declarations.push({ name, value });
    return name;
  }

  /** Plain data, made once. */
  sharedData(value: unknown): Variable {
    return this.declare('data', JSON.stringify(value), () => data(value));
  }

  /** A table of 256 bytes as an array of its own. */
  byteTable(bytes: Uint8Array | undefined): Variable | undefined {
    if (!bytes) return undefined;
    return this.declare('table', this.literalOffset(bytes), () =>
      call('copyOf', MEMORY, this.literal(bytes), bytes.length),
    );
  }
}

function required<Found>(found: Found | undefined, what: string): Found {
  if (found === undefined) throw new Error(`The model names a ${what} that is not part of the unit`);
  return found;
}
