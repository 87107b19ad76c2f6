/** The OpenAPI 3.1 description of a service. */
import { createHash } from 'node:crypto';
import { stringify } from 'lossless-json';
import { STATUS_OF_CODE } from '../request-error';
import type { Operation } from './operation';
import { objectSchema, type Schema } from './schemas';

const VERSION_LENGTH = 12;

const PROBLEM: Schema = {
  type: 'object',
  required: ['status', 'title', 'code', 'detail'],
  properties: {
    status: { type: 'integer' },
    title: { type: 'string' },
    code: { type: 'string', examples: Object.keys(STATUS_OF_CODE) },
    detail: { type: 'string' },
    field: { type: 'string', description: 'The path to the field at fault, with subscripts counted from 0.' },
  },
};

export function pathOf({ name }: Operation): string {
  return `/${encodeURIComponent(name)}`;
}

/** Its version is a digest, which changes when a parameter does. */
export function openApiText(operations: readonly Operation[]): string {
  const paths = Object.fromEntries(operations.map(operation => [pathOf(operation), { post: describe(operation) }]));
  const schemas = { ...Object.fromEntries(operations.flatMap(schemasOf)), Problem: PROBLEM };
  const digest = createHash('sha256').update(stringify([paths, schemas]) ?? '');
  const info = {
    title: operations.map(({ name }) => name).join(', '),
    version: digest.digest('hex').slice(0, VERSION_LENGTH),
  };
  return `${stringify({ openapi: '3.1.0', info, paths, components: { schemas } }, undefined, 2)}\n`;
}

function describe(operation: Operation): Schema {
  const content = (type: string, name: string) => ({ [type]: { schema: { $ref: `#/components/schemas/${name}` } } });
  const answer = content('application/json', schemaName(operation, 'Response'));
  const problem = (description: string) => ({ description, content: content('application/problem+json', 'Problem') });
  return {
    operationId: operation.name,
    requestBody: { required: true, content: content('application/json', schemaName(operation, 'Request')) },
    responses: {
      200: { description: 'The return code is 0, and the SQL was committed.', content: answer },
      400: problem('The request is not JSON, or a field is unknown or does not fit. The program was not called.'),
      422: { description: 'The return code is not 0, and the SQL was rolled back.', content: answer },
      500: problem('The program or the commit failed.'),
      503: problem('No worker was free. The program was not called.'),
      504: problem('The program was stopped at the time limit.'),
      default: problem('The request was refused.'),
    },
  };
}

function schemasOf(operation: Operation): [string, Schema][] {
  const numbersAsStrings = operation.writesNumbersAsStrings;
  const data = objectSchema(operation.outputs, { direction: 'response', numbersAsStrings });
  const properties = { returnCode: { type: 'integer' }, data };
  return [
    [schemaName(operation, 'Request'), objectSchema(operation.inputs, { direction: 'request', numbersAsStrings })],
    [schemaName(operation, 'Response'), { type: 'object', required: Object.keys(properties), properties }],
  ];
}

/** OpenAPI allows only ASCII in the name of a component. */
function schemaName({ name }: Operation, role: string): string {
  return `${name.replace(/[^A-Za-z0-9-]/gu, character => `_${character.codePointAt(0)?.toString(16)}_`)}.${role}`;
}
