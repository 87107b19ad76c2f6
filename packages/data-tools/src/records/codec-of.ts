import { DataError } from '../data-error';
import type { Field } from '../layout/fields';
import { charsetOf, encodingName } from './charsets';
import type { FieldCodec } from './field-codec';
import { FloatField, NumberField, PackedField, ZonedField } from './number-field';
import type { Representation } from './representation';
import { EditedField, TextField } from './text-field';

export function codecOf(field: Field, representation: Representation): FieldCodec {
  const { type } = field;
  const { text, national, byteOrder, isEbcdic } = representation;
  const isBigEndian = byteOrder ? byteOrder === 'big' : isEbcdic;
  switch (type.kind) {
    case 'zoned':
      return new ZonedField(field, type, representation);
    case 'packed':
      return new PackedField(field, type);
    case 'binary':
      return new NumberField(field, isBigEndian ? { ...type, littleEndian: false } : type);
    case 'float':
      if (!isEbcdic || byteOrder) return new FloatField(field, type, isBigEndian);
      throw new DataError(
        'usage',
        `${field.name} is floating-point, and a mainframe's hexadecimal form of that is not supported. ` +
          'If the file has the IEEE form, give its byte order with --from-byte-order or --to-byte-order.',
      );
    case 'national':
      return new TextField(
        field,
        national ?? charsetOf(encodingName(type.encoding), undefined, true),
        representation.padsWide,
      );
    case 'numeric-edited':
      return new EditedField(field, text, type);
    default:
      return new TextField(field, text);
  }
}
