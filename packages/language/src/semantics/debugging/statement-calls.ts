/** Which debugging sections a statement runs, and at what moments. */
import type { Action, Condition, Expression, Reference, Repetition } from '../../model';
import type { Statement, StatementDebuggingCall } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { fullName } from '../names';
import { nameOf } from '../wording';
import { nameLiteral, procedureName, type Watch, type WatchList } from './watch-list';

type Moment = StatementDebuggingCall['moment'];

/** A monitored item where a statement names it. */
interface Mention extends Watch {
  readonly reference: Reference;
  readonly name: string;
  readonly isChanged: boolean;
}

export class StatementCalls {
  /** Those of the innermost statement that is being checked. */
  private mentions?: Mention[];

  constructor(
    private readonly context: Context,
    private readonly list: WatchList,
  ) {}

  /** Only what is written in the statement counts: not a qualifier, nor an item that CORRESPONDING finds. */
  noteReference(reference: Reference, node: syntax.Reference): void {
    const watch = this.list.watches.get(reference.item);
    if (!watch || !this.mentions) return;
    const isChanged = this.context.findings.uses.findLast(use => use.span === node.name.span)?.access === 'write';
    this.mentions.push({ ...watch, reference, name: fullName(node), isChanged });
  }

  attachTo(check: () => Statement): Statement {
    const { currentSection } = this.context.procedures;
    if (currentSection && this.list.sections.has(currentSection)) return check();
    const outer = this.mentions;
    const mentions: Mention[] = (this.mentions = []);
    const statement = check();
    this.mentions = outer;

    const actions = statement.kind === 'sequence' ? statement.actions : [statement];
    const debuggingCalls = [
      ...actions.flatMap(action => this.callsOfAction(action)),
      ...this.callsOfMentions(actions[actions.length - 1], mentions),
    ];
    return debuggingCalls.length > 0 ? { ...statement, debuggingCalls } : statement;
  }

  private callsOfAction(action: Action): StatementDebuggingCall[] {
    const { context } = this;
    const { watches } = this.list;
    const call = (watch: Pick<Watch, 'section'> | undefined, name: string, moment: Moment, contents?: Contents) =>
      watch ? [{ section: watch.section, name: nameLiteral(context, name), moment, contents }] : [];
    switch (action.kind) {
      case 'open':
      case 'close':
      case 'delete':
      case 'start':
        return call(watches.get(action.file), action.file.name, 'after');
      case 'read':
        return call(watches.get(action.file), action.file.name, 'after-read', action.file);
      case 'write':
      case 'rewrite':
        return call(watches.get(action.record.item), nameOf(action.record.item), 'before', action.record);
      case 'alter': {
        const watch = context.program.debugging?.procedures.get(action.paragraph);
        const target = nameLiteral(context, procedureName(action.target) ?? '');
        return call(watch, procedureName(action.paragraph) ?? '', 'after', target);
      }
      default:
        return [];
    }
  }

  private callsOfMentions(action: Action, mentions: readonly Mention[]): StatementDebuggingCall[] {
    const parts = action.kind === 'perform' ? loopParts(action.repetition) : [];
    if (parts.length > 0) {
      return parts.flatMap(part => {
        const inPart = mentions.filter(({ reference }) => contains(part, reference));
        return this.callOnceEach(inPart, part);
      });
    }
    const written = action.kind === 'write' || action.kind === 'rewrite' ? action.record.item : undefined;
    const released = action.kind === 'release' ? action.record.item : undefined;
    const counted = mentions.filter(
      ({ reference: { item }, allReferences, isChanged }) =>
        item !== written && (allReferences || isChanged || item === released),
    );
    const transfersControl = action.kind === 'go-to' || action.kind === 'exit' || action.kind === 'stop-run';
    return this.callOnceEach(counted, transfersControl ? 'before' : 'after');
  }

  /** Of several mentions of one item, the last is shown: receivers follow what is sent to them. */
  private callOnceEach(mentions: readonly Mention[], moment: Moment): StatementDebuggingCall[] {
    const byItem = new Map(mentions.map(mention => [mention.reference.item, mention]));
    return [...byItem.values()].map(({ section, name, reference: { item, subscripts } }) => ({
      section,
      name: nameLiteral(this.context, name),
      moment,
      contents: { kind: 'reference', item, subscripts },
    }));
  }
}

type Contents = StatementDebuggingCall['contents'];

function loopParts(repetition: Repetition): (Expression | Condition)[] {
  if (repetition.kind === 'until') return [repetition.condition];
  if (repetition.kind !== 'varying') return [];
  return repetition.levels.flatMap(({ variable, from, by, until }) => [variable, from, by, until]);
}

/** Searches the operands of an expression or a condition, but not the descriptions of their items. */
function contains(part: unknown, reference: Reference): boolean {
  if (part === reference) return true;
  if (typeof part !== 'object' || part === null || ('kind' in part && part.kind === 'data-item')) return false;
  return Object.values(part).some(operand => contains(operand, reference));
}
