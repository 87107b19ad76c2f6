/** Statements that need not be checked again after an edit, because each of their names means what it did. */
import type { NameUse, Statement } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import type { UseTarget } from '../findings';
import type { NameHistory } from './name-history';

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
  /** All that its check looked up, found or not, and the last version of the declarations in which they held. */
  readonly names: readonly string[];
  version: number;
  /** An error may have been held back, because declarations were missing. */
  readonly wasLenient: boolean;
}

export class StatementMemo {
  private readonly known = new WeakMap<syntax.Statement, Remembered>();
  /** Counts what makes a statement, and all those around it, unfit to be remembered. */
  private disturbances = 0;

  constructor(private readonly names: NameHistory) {}

  disturb(): void {
    this.disturbances++;
  }

  recall(context: Context, node: syntax.Statement): Statement | undefined {
    const known = this.known.get(node);
    if (!known || (known.wasLenient && !context.lacksDeclarations)) return undefined;
    if (!this.names.areUnchanged(known.names, known.version)) return undefined;
    known.version = this.names.version;
    for (const use of known.uses) context.findings.uses.push(use);
    // The statement around it, which is being checked, depends on them too.
    if (context.position.depth > 1) for (const name of known.names) this.names.note(name);
    return known.statement;
  }

  /** Only a statement that raised nothing and added nothing to its program is kept. */
  remember(context: Context, node: syntax.Statement, check: () => Statement): Statement {
    return this.names.watch(firstName => {
      const before = this.traceOf(context);
      const firstUse = context.findings.uses.length;
      const statement = check();
      const isUndisturbed = SELF_CONTAINED.has(node.kind) && this.traceOf(context) === before;
      const uses = isUndisturbed ? context.findings.uses.slice(firstUse) : undefined;
      if (!uses || uses.some(({ target }) => UNSTABLE_TARGETS.has(target.kind))) {
        this.disturb();
        this.known.delete(node);
      } else {
        const { lookedUp, version } = this.names;
        const names = lookedUp.slice(firstName);
        this.known.set(node, { statement, uses, names, version, wasLenient: context.lacksDeclarations });
      }
      return statement;
    });
  }

  private traceOf({ findings, program }: Context): number {
    return this.disturbances + findings.all.length + findings.unsupported.length + program.areas.length;
  }
}
