/** What a rule sees of one program. */
import type { Analysis, DataItem, syntax, Token, UseTarget } from '@cobol-studio/language';
import type { Directive } from '../directives/directive-list';
import type { Edits } from '../edits';

export interface SourceContext {
  readonly analysis: Analysis;
  readonly edits: Edits;
  readonly directives: readonly Directive[];
  /** National items then hold the very bytes that alphanumeric items do. */
  readonly isShiftJis: boolean;
  /** It has an `@OPTIONS` line, so a word in ASSIGN already means what it does to NetCOBOL. */
  readonly isMigrated: boolean;
  /** What a name stands for, by its first token. */
  readonly targets: ReadonlyMap<Token, UseTarget>;
  /** What an entry declares, by its name or else its level number. */
  readonly items: ReadonlyMap<Token, DataItem>;
  /** A new data name for the operand at this token. It is the same for every user of a copybook. */
  nameFor(operand: Token): string;
}

export interface ProgramContext extends SourceContext {
  readonly program: syntax.Program;
  /** The SPECIAL-NAMES of the outermost program hold for those in it. */
  readonly outermost: syntax.Program;
  /** Entries to add to WORKING-STORAGE. */
  readonly newEntries: Set<string>;
  /** Definitions to add to SYMBOLIC CONSTANT. */
  readonly newConstants: Set<string>;
}

type KindedNode = syntax.Statement | syntax.Expression | syntax.Entry | syntax.SelectClause;

/** Every node of a kind, at any depth, in the order of the tree. */
export function nodesOf<Kind extends KindedNode['kind']>(
  root: unknown,
  kind: Kind,
): Extract<KindedNode, { kind: Kind }>[] {
  const found: Extract<KindedNode, { kind: Kind }>[] = [];
  const visit = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) return;
    if ('kind' in value && value.kind === kind) found.push(value as Extract<KindedNode, { kind: Kind }>);
    for (const [key, child] of Object.entries(value)) if (key !== 'span' && key !== 'tokens') visit(child);
  };
  visit(root);
  return found;
}

export function itemOf({ targets }: SourceContext, node: syntax.Expression): DataItem | undefined {
  const target = node.kind === 'reference' ? targets.get(node.span.first) : undefined;
  return target?.kind === 'data-item' ? target : undefined;
}

export function itemDeclaredBy({ items }: SourceContext, { name, span }: syntax.DataEntry): DataItem | undefined {
  return items.get((name?.span ?? span).first);
}

export function clauseOf<Kind extends syntax.DataClause['kind']>(entry: syntax.DataEntry, kind: Kind) {
  return entry.clauses.find((clause): clause is syntax.DataClause & { kind: Kind } => clause.kind === kind);
}

export interface NestedEntry {
  readonly entry: syntax.DataEntry;
  /** Innermost first. */
  readonly groups: readonly syntax.DataEntry[];
}

/** The data entries under a node, each with the groups that it lies in. A condition-name lies in its variable. */
export function nestedEntries(root: unknown): NestedEntry[] {
  let open: syntax.DataEntry[] = [];
  return nodesOf(root, 'data-entry').map(entry => {
    const rank = entry.level === 77 || entry.level === 66 ? 1 : entry.level;
    const groups = rank === 1 ? [] : open.filter(group => group.level === 77 || group.level < rank);
    open = [entry, ...groups];
    return { entry, groups };
  });
}
