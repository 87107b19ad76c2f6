import { signOffset } from '@cobol-studio/data-types';
import type {
  Expression,
  InspectConverting,
  InspectPhrase,
  InspectReplacing,
  InspectTallying,
  Reference,
} from '@cobol-studio/language';
import { address, binary, construct, data, element, MEMORY, method, plus, type Value } from '../../ir/values';
import type { Builder } from '../builder';
import { locateField } from '../operands/places';
import { fixedCount } from '../operands/quantity';
import { characterSize, digitsField, storedText, type Text, textArguments, textLike } from '../operands/text';
import { addTo } from './arithmetic';

type Phrase = InspectPhrase & { readonly replacement?: Expression };

export function lowerInspectTallying(code: Builder, node: InspectTallying): void {
  const inspection = prepare(code, node, code.text(node.subject), node.phrases);
  code.evaluate(method(inspection, 'run'));
  node.phrases.forEach(({ counter }, index) => addTo(code, counter, fixedCount(method(inspection, 'count', index))));
}

export function lowerInspectReplacing(code: Builder, node: InspectReplacing): void {
  changeSubject(code, node.subject, subject =>
    code.evaluate(method(prepare(code, node, subject, node.phrases), 'run')),
  );
}

export function lowerInspectConverting(code: Builder, node: InspectConverting): void {
  const { from, to, before, after } = node;
  changeSubject(code, node.subject, subject => {
    const table = subject.national ? undefined : code.unit.byteTable(translationTable(from, to));
    const alphabets = table ? {} : { pattern: from, replacement: to };
    const inspection = prepare(code, node, subject, [{ mode: 'all', before, after, ...alphabets }]);
    code.evaluate(table ? method(inspection, 'translate', table) : method(inspection, 'convert'));
  });
}

function translationTable(from: Expression, to: Expression): Uint8Array | undefined {
  if (!('bytes' in from) || !('bytes' in to)) return undefined;
  const table = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  // Backwards, because the first occurrence of a repeated character is the one that counts.
  for (let index = from.bytes.length - 1; index >= 0; index--)
    table[from.bytes[index]] = to.bytes[index % to.bytes.length];
  return table;
}

/** A signed number is inspected as if it had no sign, and keeps it. */
function changeSubject(code: Builder, reference: Reference, change: (subject: Text) => void): void {
  const field = locateField(code, reference);
  const { type } = field;
  if (type.kind !== 'zoned') return change(storedText(field, 'write'));
  const digits = storedText(digitsField(field, type), 'write');
  if (!type.signed || type.signSeparate) return change(digits);
  const signByte = element(MEMORY, plus(address(field.place, 'write'), signOffset(type)));
  const zone = code.pin(binary(signByte, '&', 0xf0));
  code.assign(signByte, binary(binary(signByte, '&', 0x0f), '|', 0x30));
  change(digits);
  code.assign(signByte, binary(binary(signByte, '&', 0x0f), '|', zone));
}

function prepare(code: Builder, node: object, subject: Text, phrases: readonly Phrase[]): Value {
  const modes = data(phrases.map(phrase => phrase.mode));
  const inspection = code.unit.declare('inspection', node, () =>
    construct('Inspection', modes, characterSize(subject)),
  );
  code.evaluate(method(inspection, 'begin', ...textArguments(subject)));
  phrases.forEach(({ pattern, replacement, after, before }, index) => {
    const operands = { setAfter: after, setBefore: before, setPattern: pattern, setReplacement: replacement };
    for (const [setter, operand] of Object.entries(operands)) {
      if (!operand) continue;
      code.evaluate(method(inspection, setter, index, ...textArguments(textLike(code, code.text(operand), subject))));
    }
  });
  return inspection;
}
