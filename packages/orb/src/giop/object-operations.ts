/** The operations that every object has. */
import type { Operation } from '../types';

export const OBJECT_ID = 'IDL:omg.org/CORBA/Object:1.0';

export const IS_A: Operation = {
  name: '_is_a',
  parameters: [{ name: 'id', direction: 'in', type: { kind: 'string', bound: 0 } }],
  result: { kind: 'boolean' },
  raises: [],
};

export const NON_EXISTENT: Operation = {
  name: '_non_existent',
  parameters: [],
  result: { kind: 'boolean' },
  raises: [],
};
