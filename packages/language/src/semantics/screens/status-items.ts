/** The items that CRT STATUS and CURSOR name. */
import type { Context } from '../context';
import { checkSingleItem } from '../expressions/references';
import { peek } from '../names';
import { nameOf } from '../wording';
import { screenError } from './field-clauses';

export function checkScreenStatusItems(context: Context): void {
  const { configuration, program } = context;
  const clauses = configuration.screenClauses ?? [];
  // A class may name what only its methods declare.
  const mayWait = program.definition !== undefined;
  configuration.screenClauses = clauses.filter(({ item }) => mayWait && !peek(context, item));
  for (const clause of clauses) {
    if (configuration.screenClauses.includes(clause)) continue;
    const reference = checkSingleItem(context, clause.item, 'write');
    if (!reference) continue;
    const { item } = reference;
    if (clause.kind === 'crt-status') {
      if (item.size >= 3 || item.usage === 'binary') configuration.crtStatus = reference;
      else screenError(context, `${nameOf(item)} needs at least three characters to hold a CRT STATUS.`, clause.item);
    } else if (item.usage === 'display' && (item.size === 4 || item.size === 6)) {
      configuration.cursor = reference;
    } else {
      screenError(context, `${nameOf(item)} must be four or six digits to hold a line and a column.`, clause.item);
    }
  }
}
