/** What the USE FOR DEBUGGING statements of one program name. */
import type { CobolFile, DataItem, DebuggingCall, Paragraph, Section, TextLiteral } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { textLiteral } from '../expressions/literals';
import { fullName, peek, reportWrongKind, resolve } from '../names';
import { type DraftDebugItem, makeRoomFor } from './debug-item';

type Subject = Paragraph | DataItem | CobolFile;

export interface Watch {
  readonly section: Section;
  readonly allReferences: boolean;
}

/** The text of a name that the source holds, and that its encoding can therefore express. */
export function nameLiteral(context: Context, name: string): TextLiteral {
  return (
    textLiteral(context, name, context.program.span) ?? { kind: 'text', bytes: new Uint8Array(0), national: false }
  );
}

/** A section goes by its first paragraph, which has no name of its own. */
export function procedureName(paragraph: Paragraph): string | undefined {
  return paragraph.section?.paragraphs[0] === paragraph ? paragraph.section.name : paragraph.name;
}

export class WatchList {
  readonly watches = new Map<Subject, Watch>();
  readonly sections = new Set<Section>();
  private allProcedures?: Section;

  constructor(
    private readonly context: Context,
    private readonly debugItem: DraftDebugItem,
  ) {}

  add(use: syntax.UseForDebugging, section: Section): void {
    this.sections.add(section);
    if (use.allProcedures && this.allProcedures) {
      this.error(`${this.allProcedures.name} already monitors ALL PROCEDURES.`, use);
    }
    if (use.allProcedures) this.allProcedures = section;
    for (const { target, allReferences } of use.targets) {
      const subject = this.resolveSubject(target);
      if (!subject) continue;
      const earlier = this.watches.get(subject);
      if (earlier) this.error(`${earlier.section.name} already monitors ${fullName(target)}.`, target);
      if (allReferences && subject.kind !== 'data-item') this.error('ALL REFERENCES is only for data items.', target);
      if (target.subscripts.length > 0 || target.modifier) {
        this.error('USE FOR DEBUGGING takes a name without subscripts or reference modification.', target);
      }
      this.watches.set(subject, { section, allReferences });
      if (subject.kind === 'data-item') makeRoomFor(this.debugItem, subject.size);
      if (subject.kind === 'file') makeRoomFor(this.debugItem, subject.maximumLength);
    }
  }

  /** After the last USE statement. */
  complete(): void {
    const { context, allProcedures, sections, debugItem } = this;
    if (sections.size === 0) return;
    const procedures = new Map<Paragraph, DebuggingCall>();
    for (const paragraph of context.program.paragraphs) {
      const name = procedureName(paragraph);
      const named = this.watches.get(paragraph)?.section;
      const isDebugging = paragraph.section !== undefined && sections.has(paragraph.section);
      if (named && isDebugging) this.error(`${name} is part of a debugging section, so it cannot be monitored.`, named);
      if (named && allProcedures) this.error(`${allProcedures.name} already monitors ALL PROCEDURES.`, named);
      const section = named ?? allProcedures;
      if (!section || name === undefined || isDebugging) continue;
      procedures.set(paragraph, { section, name: nameLiteral(context, name) });
    }
    context.program.debugging = { debugItem, sections, procedures };
  }

  private resolveSubject(target: syntax.Reference): Subject | undefined {
    const { context } = this;
    const isData = !context.procedures.has(target.name.name) && peek(context, target.name);
    if (!isData) return context.procedures.resolve(context, target)?.range.first;
    const symbol = resolve(context, target);
    if (symbol?.kind === 'data-item' || symbol?.kind === 'file') return symbol;
    // The Communication module is refused where it is declared.
    if (!symbol || symbol.kind === 'communication-description') return undefined;
    return reportWrongKind(context, symbol, 'a procedure, a file or a data item', target);
  }

  private error(message: string, { span }: syntax.Node): void {
    this.context.error('invalid-declaratives', message, span);
  }
}
