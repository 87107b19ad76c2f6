/** What the entries of one report are checked against: its own names, its controls and its page. */
import type { DataItem, Expression, PageRegions } from '../../model';
import type { Span } from '../../source/span';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { referenceTo } from '../expressions/references';
import { fullName, peek, resolveAs, resolveItem } from '../names';
import type { Report } from '../symbols';

export function reportOf(context: Context, item: DataItem): Report | undefined {
  if (item.parent) return reportOf(context, item.parent);
  const owner = context.scope.ownerOf(item);
  return owner?.kind === 'report' ? owner : undefined;
}

export function reportError(context: Context, message: string, span: Span): undefined {
  return context.error('invalid-report', message, span);
}

export class ReportScope {
  /** The SOURCE of each item that has one, printed or not. */
  readonly sources = new Map<DataItem, Expression>();

  constructor(
    readonly context: Context,
    readonly symbol: Report,
    readonly page: PageRegions | undefined,
    /** Major to minor, with a gap for each that is wrong. */
    private readonly controls: readonly (DataItem | undefined)[],
  ) {}

  error(message: string, span: Span): undefined {
    return reportError(this.context, message, span);
  }

  /** A name that several reports have, such as PAGE-COUNTER, means this report's own. */
  item(node: syntax.QualifiedName): DataItem | undefined {
    return resolveAs(this.context, node, 'data-item', 'read', item => reportOf(this.context, item) === this.symbol);
  }

  operand(node: syntax.Expression) {
    const isItem = node.kind === 'reference' && peek(this.context, node)?.kind === 'data-item';
    return isItem ? referenceTo(this.context, this.item(node), node) : this.context.expression(node);
  }

  levelOf(control: syntax.Control | undefined, span: Span): number | undefined {
    if (control === 'FINAL') return 0;
    if (!control) {
      // With a single control there is no doubt which is meant.
      if (this.controls.length <= 1) return this.controls.length;
      return this.error(`${this.symbol.name} has several controls, so this group must name one, or FINAL.`, span);
    }
    const item = resolveItem(this.context, control);
    if (item && this.controls.includes(item)) return this.controls.indexOf(item) + 1;
    if (!item || this.controls.includes(undefined)) return undefined;
    return this.error(`${fullName(control)} is not in the CONTROL clause of ${this.symbol.name}.`, control.span);
  }
}
