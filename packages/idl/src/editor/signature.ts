/** A definition in one line, with its names resolved and its constants worked out. */
import type { Constant, Definition } from '../model';
import { fixedText } from '../semantics/literals';
import { scopedName, typeText } from '../semantics/types';

export function signatureOf(definition: Definition): string {
  const name = scopedName(definition);
  const list = (opening: string, names: Definition[], closing = '') =>
    names.length > 0 ? opening + names.map(scopedName).join(', ') + closing : '';
  switch (definition.kind) {
    case 'operation':
    case 'factory': {
      const head = `${definition.oneway ? 'oneway ' : ''}${definition.kind === 'factory' ? 'factory' : typeText(definition.type)}`;
      return `${head} ${name}(${definition.contents.map(signatureOf).join(', ')})${list(' raises (', definition.raises, ')')}`;
    }
    case 'parameter':
      return `${definition.direction} ${typeText(definition.type)} ${definition.name}`;
    case 'attribute':
      return `${definition.isReadonly ? 'readonly ' : ''}attribute ${typeText(definition.type)} ${name}`;
    case 'const':
      return `const ${typeText(definition.type)} ${name}${definition.value ? ` = ${constantText(definition.value)}` : ''}`;
    case 'typedef':
      return `typedef ${typeText(definition.type)} ${name}`;
    case 'member':
    case 'case':
      return `${typeText(definition.type)} ${name}`;
    case 'enum':
      return `enum ${name} { ${definition.enumerators.map(each => each.name).join(', ')} }`;
    case 'enumerator':
      return `${scopedName(definition.owner)} ${name} = ${definition.ordinal}`;
    case 'interface':
    case 'valuetype':
      return `${definition.kind} ${name}${list(' : ', definition.bases)}`;
    default:
      return `${definition.kind} ${name}`;
  }
}

function constantText(constant: Constant): string {
  if (constant.kind === 'enumerator') return scopedName(constant.definition);
  if (constant.kind === 'fixed') return `${fixedText(constant)}d`;
  return typeof constant.value === 'string' ? JSON.stringify(constant.value) : String(constant.value).toUpperCase();
}
