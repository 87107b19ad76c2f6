/** The statements with which a client uses an interface. `${NAME}` stands for a data item of the client's own. */
import type { Operation } from '@cobol-studio/orb/descriptions';
import { describeOperations } from '../describe';
import { signatureOf } from '../editor/signature';
import type { Definition, Specification } from '../model';
import { ancestorsOf } from '../semantics/types';
import { selectorOf, wordOf } from './names';
import { TypeMap } from './type-map';

export interface Call {
  /** The operation or the attribute. */
  readonly feature: Definition;
  readonly name: string;
  readonly signature: string;
  readonly pattern: string;
}

const item = (name: string) => `\${${wordOf([name], 'object')}}`;
const SERVER = item('THE-SERVER');
const RESULT = item('THE-RESULT');

/** Inherited ones too. An attribute has a call that reads it, and one that sets it unless it is read-only. */
export function callsOf(specification: Specification, definition: Definition): Call[] {
  const types = new TypeMap(specification);
  const features = [definition, ...ancestorsOf(definition)].flatMap(({ contents }) => contents);
  return features.flatMap(feature =>
    describeOperations(feature).map(operation => {
      const isAttribute = feature.kind === 'attribute';
      return {
        feature,
        name: isAttribute ? operation.name.replace(/^_([gs]et)_/, '$1 ') : operation.name,
        signature: signatureOf(feature),
        pattern: isAttribute ? propertyAccess(types, feature, operation) : invocation(operation),
      };
    }),
  );
}

/** One operand to a line, so that it fits the FIX format too. */
function invocation({ name, parameters, result }: Operation): string {
  return [
    `INVOKE ${SERVER} "${selectorOf(name)}"`,
    ...parameters.map((parameter, index) => `    ${index === 0 ? 'USING' : '     '} ${item(parameter.name)}`),
    ...(result.kind === 'void' ? [] : [`    RETURNING ${RESULT}`]),
  ].join('\n');
}

function propertyAccess(types: TypeMap, attribute: Definition, { parameters, result }: Operation): string {
  const property = `${wordOf([attribute.name], 'object')} OF ${SERVER}`;
  const given = parameters.at(0);
  const [from, to] = given ? [item('NEW-VALUE'), property] : [property, RESULT];
  return types.classOf(given?.type ?? result) ? `SET ${to} TO ${from}` : `MOVE ${from} TO ${to}`;
}
