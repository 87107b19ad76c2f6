/** The methods that a PROPERTY clause stands for. Each has one statement, which lies at the clause. */
import { accessorName } from '../../method-names';
import { type DataItem, enclosingTables, type Program, type Reference, type Side } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { returnCodeRegister } from '../data/registers';
import { definitionName } from './definition-name';
import { methodIdentity } from './definitions';
import { describedLike } from './described-like';

export interface Property {
  readonly item: DataItem;
  readonly name?: syntax.Name;
  readonly clause: syntax.PropertyClause;
}

export function impliedMethods(context: Context): Program[] {
  const side = context.program.definition?.kind;
  return context.properties.flatMap(({ item, name, clause }) => {
    const misplaced = (rule: string) => context.error('misplaced-clause', `PROPERTY ${rule}.`, clause.span) ?? [];
    if ((side !== 'factory' && side !== 'object') || item.area.lifetime === 'pointed') {
      return misplaced('is only for the data of a factory or an object');
    }
    if (!name || enclosingTables(item).length > 0) return misplaced('needs an item that has a name and is in no table');
    // Other sources may use it.
    context.findings.use(item, name.span);
    const accessors = (['GET', 'SET'] as const).filter(accessor => accessor !== clause.without);
    return accessors.map(accessor => accessorOf(context, { item, name, clause }, side, accessor));
  });
}

function accessorOf(context: Context, property: Required<Property>, side: Side, accessor: 'GET' | 'SET'): Program {
  const { program: container } = context;
  const { span } = property.clause;
  const selector = accessorName(accessor, definitionName(context.program.options, property.name.spelling));
  const className = container.definition?.className ?? '';
  const identity = methodIdentity(selector, {
    className,
    side,
    selector,
    form: 'implied',
    isOverride: false,
    property: property.item,
  });
  const self = identity.definition?.kind === 'method' ? [identity.definition.self.area] : [];
  const passed = describedLike(property.item, 'pointed');
  const returnCode = returnCodeRegister(context.dialect);
  const [held, given] = [property.item, passed].map((item): Reference => ({ kind: 'reference', item, subscripts: [] }));
  const [source, target] = accessor === 'GET' ? [held, given] : [given, held];
  const move = { kind: 'move', source, targets: [target], span } as const;
  return {
    ...container,
    ...identity,
    span,
    container,
    nestedPrograms: [],
    areas: [...self, passed.area, returnCode.area],
    files: [],
    returnCode,
    sortStatus: undefined,
    argumentCount: undefined,
    parameters: accessor === 'SET' ? [{ item: passed, byValue: false }] : [],
    returning: accessor === 'GET' ? passed : undefined,
    paragraphs: [{ kind: 'paragraph', span, index: 0, sentences: [[move]] }],
  };
}
