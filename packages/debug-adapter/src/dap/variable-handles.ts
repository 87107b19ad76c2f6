/** The numbers by which a client asks for the children of a row. They hold until the program moves. */
import type { Children, Variable } from '../data/variable';
import { showExpression } from '../data/watch-expression';
import type { Debugger } from '../debugger';
import { refuse } from '../refusal';
import type { ItemArguments } from './custom-messages';

interface Handle {
  readonly children: Children;
  /** The rows that the client has been given. */
  readonly rows: Map<string, Variable>;
}

export class VariableHandles {
  private readonly handles = new Map<number, Handle>();
  private count = 0;

  constructor(private readonly session: Debugger) {
    session.on('resumed', () => this.handles.clear());
  }

  add(children: Children | undefined): number {
    if (!children) return 0;
    this.handles.set(++this.count, { children, rows: new Map() });
    return this.count;
  }

  async list(reference: number, filter?: 'indexed' | 'named', start?: number, count?: number): Promise<Variable[]> {
    const { children, rows } = this.handle(reference);
    // Theia asks for `indexed` children of everything, so only a table heeds the filter.
    if (filter === 'named' && children.elementCount !== undefined) return [];
    const variables = await children.list(Math.max(0, start ?? 0), count || undefined);
    for (const variable of variables) rows.set(variable.name, variable);
    return variables;
  }

  async find(item: ItemArguments): Promise<Variable> {
    if ('expression' in item) return showExpression(this.session.stop.viewFrom(item.frameId), item.expression);
    const { rows } = this.handle(item.variablesReference);
    if (!rows.has(item.name)) await this.list(item.variablesReference);
    return rows.get(item.name) ?? refuse(`There is no ${item.name} here.`);
  }

  private handle(reference: number): Handle {
    return this.handles.get(reference) ?? refuse('The program has moved since that was shown.');
  }
}
