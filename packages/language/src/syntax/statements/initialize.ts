import { type Phrases, rule } from '../engine/rule';
import { operand, reference } from '../expressions';
import type { InitializeCategory, InitializeStatement } from '../tree';

const categories: Readonly<Record<string, InitializeCategory>> = {
  ALPHABETIC: 'ALPHABETIC',
  ALPHANUMERIC: 'ALPHANUMERIC',
  'ALPHANUMERIC-EDITED': 'ALPHANUMERIC-EDITED',
  BOOLEAN: 'BOOLEAN',
  NUMERIC: 'NUMERIC',
  'NUMERIC-EDITED': 'NUMERIC-EDITED',
  NATIONAL: 'NATIONAL',
  'NATIONAL-EDITED': 'NATIONAL-EDITED',
};

const valuePhrases: Readonly<Record<string, InitializeCategory | 'ALL'>> = Object.fromEntries(
  [...Object.values(categories), 'ALL' as const].map(category => [`${category} TO? VALUE`, category]),
);

/** JAPANESE is Micro Focus's word. */
const replacedCategories: typeof categories = { ...categories, JAPANESE: 'NATIONAL' };

const replacement = rule('a category such as NUMERIC', $ => ({
  category: $.pick(replacedCategories),
  value: $.following('DATA? BY', operand),
}));

export const initializeStatement: Phrases<InitializeStatement> = {
  INITIALIZE: $ => ({
    kind: 'initialize',
    targets: $.oneOrMore(reference),
    withFiller: $.accept('WITH? FILLER'),
    toValue: $.pickOptional(valuePhrases),
    replacing: $.after('THEN? REPLACING', () => $.oneOrMore(replacement)) ?? [],
    toDefault: $.accept('THEN? TO? DEFAULT'),
  }),
};
