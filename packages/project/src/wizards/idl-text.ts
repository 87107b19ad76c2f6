/** The IDL of what a wizard asked for, with the field that each line came from. */
import type { CorbaDefinition, CorbaItem, CorbaMethod, CorbaRecord, CorbaType } from '../types';

export interface IdlLine {
  readonly text: string;
  readonly field: keyof CorbaDefinition;
}

const DEFAULT_EXCEPTION: CorbaRecord = {
  name: 'CDException',
  members: [
    { name: 'CDExceptionMsg', type: 'string' },
    { name: 'CDExceptionCode', type: 'long' },
  ],
};

function typeText({ type, length, scale = 0, repetitions }: CorbaType): string {
  let text = type;
  if (type === 'fixed') text = `fixed<${length ?? 0}, ${scale}>`;
  else if (/^w?string$/.test(type) && length) text = `${type}<${length}>`;
  if (repetitions === undefined) return text;
  return `sequence<${text}${repetitions > 0 ? `, ${repetitions}` : text.endsWith('>') ? ' ' : ''}>`;
}

const itemText = (item: CorbaItem) => `${typeText(item)} ${item.name};`;

function recordLines(keyword: string, { name, members }: CorbaRecord): string[] {
  return [`${keyword} ${name} {`, ...members.map(member => `  ${itemText(member)}`), '};'];
}

/** IDL wants a name for a `fixed` that is a parameter or a result. */
function fixedName({ type, length = 0, scale = 0 }: CorbaType): string | undefined {
  return type === 'fixed' ? `Fixed_${length}_${scale}` : undefined;
}

function methodText({ name, returns, parameters = [], raises = [], oneway }: CorbaMethod): string {
  const spelt = (type: CorbaType) => fixedName(type) ?? typeText(type);
  const list = parameters.map(each => `${each.direction} ${spelt(each)} ${each.name}`).join(', ');
  const raised = raises.length > 0 ? ` raises (${raises.join(', ')})` : '';
  return `${oneway ? 'oneway ' : ''}${returns ? spelt(returns) : 'void'} ${name}(${list})${raised};`;
}

export function idlLines(definition: CorbaDefinition, interfaceName: string): IdlLine[] {
  const { constants = [], types = [], structures = [], exceptions = [], methods = [] } = definition;
  const raisesDefault =
    methods.some(({ raises }) => raises?.includes(DEFAULT_EXCEPTION.name)) &&
    exceptions.every(({ name }) => name !== DEFAULT_EXCEPTION.name);
  const passed = methods.flatMap(({ returns, parameters = [] }) => [...parameters, ...(returns ? [returns] : [])]);
  const fixedTypes = passed.flatMap(type => {
    const name = fixedName(type);
    return name ? `typedef ${itemText({ ...type, name })}` : [];
  });
  // A type that repeats a structure must follow it.
  const isOfStructure = ({ type }: CorbaItem) => structures.some(({ name }) => name === type);
  const typedefs = (items: readonly CorbaItem[]) => items.map(item => `typedef ${itemText(item)}`);
  const inModule = (field: IdlLine['field'], lines: readonly string[]) =>
    lines.map(line => ({ text: `  ${line}`, field }));
  return [
    { text: `module ${definition.module || 'SAMPLE'} {`, field: 'module' },
    ...inModule(
      'constants',
      constants.map(({ name, type, value }) => `const ${type} ${name} = ${value};`),
    ),
    ...inModule('types', typedefs(types.filter(type => !isOfStructure(type)))),
    ...structures.flatMap(structure => [
      ...inModule('structures', recordLines('struct', structure)),
      ...inModule('types', typedefs(types.filter(({ type }) => type === structure.name))),
    ]),
    ...inModule(
      'exceptions',
      [...(raisesDefault ? [DEFAULT_EXCEPTION] : []), ...exceptions].flatMap(each => recordLines('exception', each)),
    ),
    ...inModule('methods', [...new Set(fixedTypes)]),
    ...inModule('interfaceName', [`interface ${interfaceName} {`]),
    ...inModule(
      'methods',
      methods.map(method => `  ${methodText(method)}`),
    ),
    ...inModule('interfaceName', ['};']),
    { text: '};', field: 'module' },
  ];
}
