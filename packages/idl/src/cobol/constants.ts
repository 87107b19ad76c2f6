/** Constants and enumerators, as entries of the SYMBOLIC CONSTANT clause. */
import type { Constant, Definition } from '../model';
import { fixedText } from '../semantics/literals';
import { underlying } from '../semantics/types';
import { booleanLiteral, octetLiteral } from './data-classes';
import { type Mapping, wordOf } from './names';
import { indented, literalOf } from './source-text';

export function constantEntries(definitions: readonly Definition[], mapping: Mapping): string[] {
  const entry = ({ path }: Definition, value: string) => `${wordOf(path, mapping)} IS ${value}`;
  const entries = definitions.flatMap(definition => {
    if (definition.kind === 'enum') return definition.enumerators.map((each, ordinal) => entry(each, String(ordinal)));
    if (definition.kind !== 'const' || !definition.value) return [];
    const isOctet = underlying(definition.type).kind === 'octet';
    return entry(definition, isOctet ? octetLiteral(Number(definition.value.value)) : constantText(definition.value));
  });
  return indented(entries);
}

function constantText(constant: Constant): string {
  switch (constant.kind) {
    case 'integer':
    case 'enumerator':
      return String(constant.value);
    case 'boolean':
      return booleanLiteral(constant.value);
    case 'float': {
      const [mantissa, exponent] = constant.value.toExponential().split('e');
      return `${mantissa.includes('.') ? mantissa : `${mantissa}.0`}E${exponent}`;
    }
    case 'fixed':
      return fixedText(constant);
    default:
      return literalOf(constant.value, constant.kind === 'wchar' || constant.kind === 'wstring');
  }
}
