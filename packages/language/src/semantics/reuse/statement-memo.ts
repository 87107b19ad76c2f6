/** Statements that were checked against the same declarations before an edit, and need not be checked again. */
import type { NameUse, Statement } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import type { UseTarget } from '../findings';

/** Their checks read the declarations, and neither change them nor ask where the statement stands. */
const SELF_CONTAINED = new Set<syntax.Statement['kind']>([
  ...(['add', 'subtract', 'multiply', 'divide', 'compute', 'add-corresponding', 'subtract-corresponding'] as const),
  ...(['move', 'initialize', 'inspect', 'string', 'unstring', 'set-to', 'set-by', 'set-condition'] as const),
  ...(['if', 'evaluate', 'perform', 'search', 'continue', 'display', 'accept', 'read', 'open', 'close'] as const),
]);

/** These are made anew by every analysis, or belong to other sources. */
const UNSTABLE_TARGETS = new Set<UseTarget['kind']>(['paragraph', 'section', 'called-program', 'program']);

interface Remembered {
  readonly statement: Statement;
  readonly uses: readonly NameUse<UseTarget>[];
}

export class StatementMemo {
  private readonly known = new WeakMap<syntax.Statement, Remembered>();
  /** Counts what makes a statement, and all those around it, unfit to be remembered. */
  private disturbances = 0;

  disturb(): void {
    this.disturbances++;
  }

  recall(context: Context, node: syntax.Statement): Statement | undefined {
    const remembered = this.known.get(node);
    if (remembered) for (const use of remembered.uses) context.findings.uses.push(use);
    return remembered?.statement;
  }

  /** Only a statement that raised nothing and added nothing to its program is kept. */
  remember(context: Context, node: syntax.Statement, check: () => Statement): Statement {
    const before = this.traceOf(context);
    const firstUse = context.findings.uses.length;
    const statement = check();
    if (!SELF_CONTAINED.has(node.kind) || this.traceOf(context) !== before) {
      this.disturb();
      return statement;
    }
    const uses = context.findings.uses.slice(firstUse);
    if (uses.some(({ target }) => UNSTABLE_TARGETS.has(target.kind))) this.disturb();
    else this.known.set(node, { statement, uses });
    return statement;
  }

  private traceOf({ findings, program }: Context): number {
    return this.disturbances + findings.all.length + findings.unsupported.length + program.areas.length;
  }
}
