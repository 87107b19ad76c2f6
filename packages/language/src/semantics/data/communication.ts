/** The COMMUNICATION SECTION. It cannot run, but its names resolve. */
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { declareUnique } from '../names';
import type { Placement } from './entries';
import { placeholderItem } from './items';

export function declareCommunication(context: Context, description: syntax.CommunicationDescription): Placement {
  const { name, span } = description.name;
  const owner = { kind: 'communication-description', name, span } as const;
  declareUnique(context, owner, description.name, false);
  for (const field of description.fields) {
    context.scope.declare(placeholderItem(context, field.name.name, field.name), false, owner);
  }
  return { section: 'working-storage', lifetime: 'static', owner };
}
